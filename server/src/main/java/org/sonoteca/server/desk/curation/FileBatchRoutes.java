package org.sonoteca.server.desk.curation;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.media.files.MediaFolderMatcher;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Takes many files, or zips of them, and gives each to the record whose code is its name. It shows the matches first. */
@RestController
@RequiresRight(Right.CURATE)
final class FileBatchRoutes {
    private final DeskService deskService;
    private final UploadStore uploads;
    private final PageContext site;

    FileBatchRoutes(DeskService deskService, UploadStore uploads, PageContext site) {
        this.deskService = deskService;
        this.uploads = uploads;
        this.site = site;
    }

    @GetMapping("/desk/files")
    ResponseEntity<byte[]> start() {
        return site.seeOther("/desk/files/" + UUID.randomUUID());
    }

    /** The body is one file. */
    @PostMapping("/desk/files/{key}/upload")
    ResponseEntity<byte[]> upload(@PathVariable String key, HttpServletRequest request) throws IOException {
        uploads.receiveInBatch(key, request);
        return site.next("/desk/files/" + key);
    }

    @GetMapping("/desk/files/{key}")
    ResponseEntity<byte[]> preview(@PathVariable String key) throws IOException {
        List<String> left = new ArrayList<>();
        MediaFolderMatcher matcher =
                new MediaFolderMatcher(deskService.archive(), uploads.resolver(true), false, remark -> {
                    if (remark.remark().code().equals("media-unmatched")) {
                        left.add(FilenameUtils.getName(remark.origin().file()));
                    }
                });
        List<MediaFolderMatcher.Match> matches = match(key, matcher);
        left.addAll(matcher.unknown());
        return site.page(
                "curating/batch",
                Map.of(
                        "key",
                        key,
                        "left",
                        left.stream().sorted().toList(),
                        "digest",
                        digest(matches),
                        "rows",
                        deskService
                                .archive()
                                .readWithAccess((ledger, evaluator) -> matches.stream()
                                        .map(match -> Map.entry(
                                                match,
                                                evaluator
                                                        .accessDecision(
                                                                match.record().id())
                                                        .access()))
                                        .toList())));
    }

    @PostMapping("/desk/files/{key}")
    ResponseEntity<byte[]> save(@PathVariable String key, CurrentUser person, RequestParameters params)
            throws IOException {
        Archive archive = deskService.by(person, "upload");
        MediaFolderMatcher matcher = new MediaFolderMatcher(archive, uploads.resolver(false), false, remark -> {});
        // What is saved must be what was shown.
        if (!digest(match(key, matcher)).equals(params.text("shown"))) {
            return site.seeOther("/desk/files/" + key);
        }
        matcher.save("upload");
        archive.publishQueue(share -> {});
        FileUtils.deleteQuietly(uploads.batch(key).toFile());
        return site.seeOther("/desk/history?saved");
    }

    private List<MediaFolderMatcher.Match> match(String key, MediaFolderMatcher matcher) throws IOException {
        Path batch = uploads.batch(key);
        try {
            return Files.isDirectory(batch) ? matcher.preview(batch) : List.of();
        } catch (UnreadableInputException e) {
            FileUtils.deleteQuietly(batch.toFile());
            throw ChangeRefusedException.invalid(e.diagnostic().message());
        }
    }

    private static String digest(List<MediaFolderMatcher.Match> matches) {
        return Ids.digest(matches.stream()
                .map(match -> match.fileName() + "/" + match.record().id())
                .toList()
                .toString());
    }
}
