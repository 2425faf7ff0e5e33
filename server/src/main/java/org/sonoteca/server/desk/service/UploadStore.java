package org.sonoteca.server.desk.service;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.media.files.MediaFileResolver;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.repository.editing.FileEditor;
import org.sonoteca.repository.editing.RecordEditor;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.springframework.stereotype.Component;

/** Takes a request's body as a file. Its name never leads to another folder, and its content alone tells its kind. */
@Component
public final class UploadStore {
    private static final long MEGABYTE = 1_000_000;
    private static final int LARGEST_CATALOGUE_MB = 200;
    private static final int LONGEST_NAME = 200;
    private static final String KEY = "[\\p{XDigit}-]{36}";
    private static final Duration KEPT = Duration.ofDays(1);

    private final DeskService deskService;
    private final Settings settings;
    private final Path folder;

    UploadStore(DeskService deskService, Settings settings) {
        this.deskService = deskService;
        this.settings = settings;
        this.folder = deskService.archive().home().media().resolve("uploads");
    }

    /** Copies a recording, picture, PDF or transcript in, and gives it to the record. The parameter {@code name} has its original name. */
    public RecordEditor.Saved attach(CurrentUser person, String id, HttpServletRequest request) throws IOException {
        return new FileEditor(deskService.editing(person, "upload")).add(id, store(person, id, request));
    }

    /** Copies the file in, and returns it as a value of {@code media}. */
    public Value store(CurrentUser person, String id, HttpServletRequest request) throws IOException {
        deskService.shown(person, id);
        Path file = receive(
                request, settings.number(Setting.UPLOAD_MB), UUID.randomUUID().toString(), "file");
        try {
            deskService
                    .editing(person, "upload")
                    .requireMayAttach(
                            MediaTypeDetector.of(file).orElseThrow(() -> new HttpProblemException(415, "upload-kind")));
            Value stored = resolver(false).find(file, "file", remark -> {
                throw ChangeRefusedException.invalid(remark.message().within("media.uploaded-file"));
            });
            String name = originalName(request);
            return new Value(
                    RecordFile.of(0, stored).path() + (name.isEmpty() ? "" : "/" + name), "", stored.reading());
        } finally {
            discard(file);
        }
    }

    /** One that copies every file in. */
    public MediaFileResolver resolver(boolean isDryRun) {
        return settings.mediaFiles(deskService.archive().folder(), isDryRun).with(MediaFileResolver.Policy.COPY);
    }

    /** Without its folder, and short enough for any file system. */
    private static String originalName(HttpServletRequest request) {
        String name = TextCleaning.legal(new RequestParameters(request).line("name"))
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceAll("[\\p{Cc}:*?\"<>|]", " ")
                .replaceFirst("^[. ]+", "");
        while (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
            int cut = name.offsetByCodePoints(0, name.codePointCount(0, name.length()) - 12);
            name = name.substring(0, cut) + name.substring(name.offsetByCodePoints(cut, 1));
        }
        return name;
    }

    /** Keeps one of several files that are to be matched with records, for a day at most. */
    public void receiveInBatch(String key, HttpServletRequest request) throws IOException {
        String name = originalName(request);
        receive(
                request,
                settings.number(Setting.UPLOAD_MB),
                String.valueOf(batch(key).getFileName()),
                name.isEmpty() ? "file" : name);
    }

    /** The folder of a batch, which may not exist yet. */
    public Path batch(String key) {
        if (!key.matches(KEY)) {
            throw new HttpProblemException(404, "upload-gone");
        }
        return folder.resolve("batch-" + key);
    }

    /** Keeps a catalogue for a day at most, under a plain form of its name. Its folder's name is its key. */
    public Path receiveCatalogue(HttpServletRequest request, String name) throws IOException {
        String plain = name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceFirst("^[.-]+", "");
        return receive(
                request,
                Math.min(LARGEST_CATALOGUE_MB, settings.number(Setting.UPLOAD_MB)),
                UUID.randomUUID().toString(),
                plain.isEmpty() ? "catalogue" : plain.substring(Math.max(0, plain.length() - 60)));
    }

    public Path catalogue(String key) {
        File[] files = key.matches(KEY) ? folder.resolve(key).toFile().listFiles() : null;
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

    private Path receive(HttpServletRequest request, int mostMegabytes, String key, String name) throws IOException {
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
        Path file = Files.createDirectories(folder.resolve(key)).resolve(name);
        try (OutputStream out = Files.newOutputStream(file)) {
            if (IOUtils.copyLarge(request.getInputStream(), out, 0, mostMegabytes * MEGABYTE + 1)
                    > mostMegabytes * MEGABYTE) {
                throw new HttpProblemException(413, "upload-size", mostMegabytes);
            }
        } catch (IOException | HttpProblemException e) {
            Files.deleteIfExists(file);
            if (key.matches(KEY)) {
                discard(file);
            }
            throw e;
        }
        return file;
    }
}
