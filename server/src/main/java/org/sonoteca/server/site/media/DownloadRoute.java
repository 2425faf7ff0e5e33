package org.sonoteca.server.site.media;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.copies.AccessCopyMaker;
import org.sonoteca.media.copies.AudioDownloadFormat;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.usage.UsageKind;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.http.UsageMark;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.vocabularies.Fields;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The access copy of an open recording as a tagged file, where its rights holder allows copies. */
@RestController
final class DownloadRoute {
    private final Publication publication;
    private final PublicRecordResolver lookup;
    private final MediaServices media;
    private final DownloadSender downloads;

    DownloadRoute(Publication publication, PublicRecordResolver lookup, MediaServices media, DownloadSender downloads) {
        this.publication = publication;
        this.lookup = lookup;
        this.media = media;
        this.downloads = downloads;
    }

    /** A remote recording may have no copy here. */
    static boolean offers(MediaFile file) {
        return file.kind().plays() && !MediaFile.isRemote(file.source());
    }

    @GetMapping("/media/{id}/{position:\\d{1,6}}/download")
    void download(
            @PathVariable String id,
            @PathVariable int position,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        response.setHeader("Cache-Control", "private, no-store");
        Description record = lookup.released(id, (base, other) -> base.page(other));
        MediaFile file = publication.publicFiles().of(id).stream()
                .filter(one -> one.position() == position && offers(one) && record.has(Fields.DOWNLOAD_OFFERED))
                .findFirst()
                .orElseThrow(HttpProblemException::notFound);
        UsageMark.put(request, UsageKind.DOWNLOAD, id);
        Path copy = MediaSender.ready(media.accessCopies().waitFor(file)).resolve(AccessCopyMaker.COPY);
        MediaFile measured = media.accessCopies().measured(file);
        boolean isVideo = measured.kind() == MediaFile.Kind.VIDEO;
        Map<String, String> tags = downloads.tags(
                id,
                record,
                publication.describe(record.releasedParents()).values().stream().findFirst(),
                file);
        try {
            downloads.send(
                    id + (position == 1 ? "" : "-" + position) + (isVideo ? ".mp4" : ".mp3"),
                    measured.servedType(),
                    made -> AudioDownloadFormat.writeTagged(media.mediaWorker().ffmpeg(), copy, isVideo, tags, made),
                    response);
        } catch (MediaException e) {
            LoggerFactory.getLogger(DownloadRoute.class).warn("{}: {}", id, e.getMessage());
            throw HttpProblemException.busy(600, "file-unreadable");
        }
    }
}
