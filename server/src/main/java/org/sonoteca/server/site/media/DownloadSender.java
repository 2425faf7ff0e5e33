package org.sonoteca.server.site.media;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.springframework.stereotype.Component;

/** Sends a recording as a file to keep, with tags that say what it is. Only a few are made at a time. */
@Component
public final class DownloadSender {
    private final Semaphore conversions = new Semaphore(2);
    private final PageContext site;

    DownloadSender(PageContext site) {
        this.site = site;
    }

    /** Writes the download to a temporary file. */
    public interface Conversion {
        void write(Path file) throws IOException, InterruptedException;
    }

    /** @param name made of an id, and so safe in a header */
    public void send(String name, String type, Conversion conversion, HttpServletResponse response)
            throws IOException, InterruptedException {
        if (!conversions.tryAcquire(5, TimeUnit.SECONDS)) {
            throw HttpProblemException.busy(30, "converting");
        }
        Optional<Path> made = Optional.empty();
        try {
            made = Optional.of(Files.createTempFile("sonoteca-download-", ""));
            conversion.write(made.get());
            response.setContentType(type);
            response.setHeader("Content-Disposition", "attachment; filename=\"" + name + '"');
            response.setContentLengthLong(Files.size(made.get()));
            Files.copy(made.get(), response.getOutputStream());
        } finally {
            conversions.release();
            made.ifPresent(file -> FileUtils.deleteQuietly(file.toFile()));
        }
    }

    /** By FFmpeg's names for them. */
    public Map<String, String> tags(String id, Description record, Optional<Description> parent, MediaFile file) {
        Function<String, String> joined = fields -> Stream.of(fields.split(" "))
                .flatMap(field -> record.texts(Fields.get(field)).stream())
                .collect(Collectors.joining("; "));
        Map<String, String> tags = new TreeMap<>(Map.of(
                "title",
                        record.title().text()
                                + (file.about().label().isEmpty()
                                        ? ""
                                        : ", " + file.about().label()),
                "artist", joined.apply("performer singer musician speaker performing_group"),
                "album", parent.map(group -> group.title().text()).orElse(""),
                "date",
                        record.reading(Fields.RECORDED)
                                .filter(date -> date.matches("\\d{4}(-[01]\\d(-\\d\\d)?)?"))
                                .orElse(""),
                "genre", joined.apply("genre"),
                "copyright", joined.apply("rights_holder rights license"),
                "comment",
                        site.name() + ", " + record.code() + ". " + site.base().resource(id)));
        tags.values().removeIf(String::isEmpty);
        return tags;
    }
}
