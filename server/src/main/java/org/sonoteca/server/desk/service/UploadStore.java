package org.sonoteca.server.desk.service;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.sonoteca.media.files.MediaFileResolver;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.repository.editing.RecordEditor;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.springframework.stereotype.Component;

/** Takes a request's body as a file. Its name is never part of a path, and its content alone tells its kind. */
@Component
public final class UploadStore {
    private static final long MEGABYTE = 1_000_000;
    private static final int LARGEST_CATALOGUE_MB = 200;
    private static final Duration KEPT = Duration.ofDays(1);

    private final DeskService deskService;
    private final Settings settings;
    private final Path folder;

    UploadStore(DeskService deskService, Settings settings) {
        this.deskService = deskService;
        this.settings = settings;
        this.folder = deskService.archive().home().media().resolve("uploads");
    }

    /** Copies a recording, picture, PDF or transcript in, and gives it to the record. */
    public RecordEditor.Saved attach(CurrentUser person, String id, HttpServletRequest request) throws IOException {
        deskService.shown(person, id);
        Path file = receive(request, settings.number(Setting.UPLOAD_MB), "file");
        try {
            RecordEditor editing = deskService.editing(person, "upload");
            editing.requireMayAttach(
                    MediaTypeDetector.of(file).orElseThrow(() -> new HttpProblemException(415, "upload-kind")));
            MediaFileResolver usual = settings.mediaFiles(deskService.archive().folder(), false);
            return editing.attach(
                    id,
                    new MediaFileResolver(usual.copies(), MediaFileResolver.Policy.COPY, List.of(), usual.hosts())
                            .find(file, "file", remark -> {
                                throw ChangeRefusedException.invalid(
                                        remark.message().within("media.uploaded-file"));
                            }));
        } finally {
            discard(file);
        }
    }

    /** Keeps a catalogue for a day at most, under a plain form of its name. Its folder's name is its key. */
    public Path receiveCatalogue(HttpServletRequest request, String name) throws IOException {
        String plain = name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceFirst("^[.-]+", "");
        return receive(
                request,
                Math.min(LARGEST_CATALOGUE_MB, settings.number(Setting.UPLOAD_MB)),
                plain.isEmpty() ? "catalogue" : plain.substring(Math.max(0, plain.length() - 60)));
    }

    public Path catalogue(String key) {
        File[] files =
                key.matches("[\\p{XDigit}-]{36}") ? folder.resolve(key).toFile().listFiles() : null;
        if (files == null || files.length != 1) {
            throw new HttpProblemException(404, "upload-gone");
        }
        return files[0].toPath();
    }

    public static String key(Path catalogue) {
        return String.valueOf(catalogue.getName(catalogue.getNameCount() - 2));
    }

    public void discard(Path file) {
        FileUtils.deleteQuietly(folder.resolve(key(file)).toFile());
    }

    private Path receive(HttpServletRequest request, int mostMegabytes, String name) throws IOException {
        if (request.getContentLengthLong() > mostMegabytes * MEGABYTE) {
            throw new HttpProblemException(413, "upload-size", mostMegabytes);
        }
        if (String.valueOf(request.getContentType()).matches("(?i)(application/x-www-form|multipart/).*")) {
            throw new HttpProblemException(415, "upload-form");
        }
        for (File old : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (old.lastModified() < System.currentTimeMillis() - KEPT.toMillis()) {
                FileUtils.deleteQuietly(old);
            }
        }
        Path file = Files.createDirectories(folder.resolve(UUID.randomUUID().toString()))
                .resolve(name);
        try (OutputStream out = Files.newOutputStream(file)) {
            if (IOUtils.copyLarge(request.getInputStream(), out, 0, mostMegabytes * MEGABYTE + 1)
                    > mostMegabytes * MEGABYTE) {
                throw new HttpProblemException(413, "upload-size", mostMegabytes);
            }
        } catch (IOException | HttpProblemException e) {
            discard(file);
            throw e;
        }
        return file;
    }
}
