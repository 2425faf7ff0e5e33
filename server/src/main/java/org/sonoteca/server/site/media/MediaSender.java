package org.sonoteca.server.site.media;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.copies.AccessCopyMaker;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.media.remote.RemoteMedia;
import org.sonoteca.server.http.ByteRanges;
import org.sonoteca.server.http.HttpProblemException;
import org.springframework.stereotype.Component;

/** Sends the access copy of a file, or its waveform or pictures, once the caller has decided who may have it. */
@Component
public final class MediaSender {
    private static final Logger LOG = LoggerFactory.getLogger(MediaSender.class);
    private static final Map<String, String> TYPES =
            Map.of("json", "application/json", "bin", "application/octet-stream", "jpg", "image/jpeg");

    private final AccessCopyStore accessCopies;
    private final RemoteMedia remote;

    MediaSender(AccessCopyStore accessCopies, RemoteMedia remote) {
        this.accessCopies = accessCopies;
        this.remote = remote;
    }

    public void sendPart(
            MediaFile file, String name, String extension, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        Path folder = ready(accessCopies.waitFor(file));
        Path part = AccessCopyStore.part(folder, name + "." + extension).orElseThrow(HttpProblemException::notFound);
        // Analyses may be run again on the same copy.
        String version = folder.getFileName() + "-"
                + Long.toHexString(Files.getLastModifiedTime(part).toMillis());
        new ByteRanges(request, response).send(part, requireNonNull(TYPES.get(extension)), version);
    }

    public void send(MediaFile file, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        ByteRanges answer = new ByteRanges(request, response);
        try {
            if (MediaFile.isRemote(file.source())
                    && !accessCopies.hasCopy(file)
                    && passOn(remote.head(file.source()), answer)) {
                return;
            }
        } catch (MediaException e) {
            LOG.warn("{}: {}", file.source(), e.getMessage());
            throw HttpProblemException.busy(30, "unreachable");
        }
        Path folder = ready(accessCopies.waitFor(file));
        // What was measured may differ from what the publication expected.
        String type = accessCopies.measured(file).servedType();
        if (file.kind() == MediaFile.Kind.DOCUMENT) {
            // A browser's PDF viewer counts as an object.
            answer.response().setHeader("Content-Security-Policy", "script-src 'none'");
        }
        answer.send(
                folder.resolve(AccessCopyMaker.COPY),
                type + (type.startsWith("text/") ? ";charset=UTF-8" : ""),
                String.valueOf(folder.getFileName()));
    }

    private boolean passOn(RemoteMedia.Head head, ByteRanges answer) throws IOException, InterruptedException {
        Optional<ByteRanges.Span> span = head.isPassedOn()
                ? answer.prepare(head.type(), head.length(), head.version().substring(0, 16))
                : Optional.empty();
        if (span.isPresent()) {
            remote.copy(
                    head,
                    span.get().start(),
                    span.get().end(),
                    answer.response().getOutputStream());
        }
        return head.isPassedOn();
    }

    /** The folder of a file's public forms, or else a 503. */
    public static Path ready(AccessCopyStore.Status status) {
        return status.folder()
                .orElseThrow(() -> status.failed()
                        ? HttpProblemException.busy(600, "file-unreadable")
                        : HttpProblemException.busy(5, "preparing", status.percent()));
    }
}
