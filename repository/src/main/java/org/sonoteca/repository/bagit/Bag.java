package org.sonoteca.repository.bagit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.sql.Database;

/** A backup whose every file has been found to match its checksum. */
public final class Bag {
    static final String PAYLOAD = "data/";
    static final String INFO = "bag-info.txt";
    static final String MANIFEST = "manifest-sha256.txt";
    static final String TAG_MANIFEST = "tagmanifest-sha256.txt";
    static final String FORMAT = "Sonoteca-Format";
    static final String SETTINGS = "settings/";
    public static final String MASTERS = "masters.jsonl";

    /** Has the path of the folder with the masters that were copied in, if the backup leaves those out. */
    public static final String STORAGE = "storage.txt";

    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}{64})[ \\t]+(.+)", Pattern.DOTALL);

    private final Path folder;
    private final Map<String, String> digests = new TreeMap<>();
    private final int format;

    /** @throws ChangeRefusedException naming what is missing or damaged */
    public Bag(Path folder, DoubleConsumer progress) throws IOException {
        this.folder = folder.toAbsolutePath().normalize();
        if (!Stream.of(INFO, MANIFEST, TAG_MANIFEST).map(folder::resolve).allMatch(Files::isRegularFile)) {
            throw notABackup();
        }
        List<Message> faults = new ArrayList<>();
        for (String manifest : List.of(TAG_MANIFEST, MANIFEST)) {
            List<String> lines = lines(manifest);
            for (int i = 0; i < lines.size(); i++) {
                check(manifest, lines.get(i)).ifPresent(faults::add);
                progress.accept(i / (double) lines.size());
            }
        }
        if (!faults.isEmpty()) {
            throw new ChangeRefusedException(ChangeRefusedException.Reason.INVALID, faults);
        }
        format = lines(INFO).stream()
                .filter(line -> line.matches(FORMAT + ": *[1-9]\\d{0,5} *"))
                .map(line -> Integer.parseInt(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow(this::notABackup);
        if (format > Database.FORMAT) {
            throw ChangeRefusedException.invalid("backup-newer");
        }
    }

    private List<String> lines(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name)), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    private Optional<Message> check(String manifest, String line) throws IOException {
        Matcher entry = LINE.matcher(line);
        String name = entry.matches()
                ? entry.group(2).replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%")
                : "";
        // RFC 8493 5.1: a manifest may not lead out of the bag.
        if (name.isEmpty()
                || name.contains("\0")
                || folder.getFileSystem().getPath(name).isAbsolute()
                || List.of(name.split("[/\\\\]")).contains("..")) {
            return Optional.of(Message.of("backup-damaged.manifest-line", folder.resolve(manifest)));
        }
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(folder.toRealPath())) {
            return Optional.of(Message.of("backup-damaged.missing", file));
        }
        digests.put(name, entry.group(1).toLowerCase(Locale.ROOT));
        return FixityChecker.sha256(file).equalsIgnoreCase(entry.group(1))
                ? Optional.empty()
                : Optional.of(Message.of("backup-damaged.changed", file));
    }

    private ChangeRefusedException notABackup() {
        return ChangeRefusedException.invalid("backup-unknown", folder);
    }

    /** The version of the database's layout. */
    public int format() {
        return format;
    }

    public boolean has(String name) {
        return digests.containsKey(PAYLOAD + name);
    }

    public Path file(String name) {
        if (!has(name)) {
            throw ChangeRefusedException.invalid(Message.of("backup-damaged.missing", folder.resolve(PAYLOAD + name)));
        }
        return folder.resolve(PAYLOAD + name);
    }

    /** The settings and the archive's own pages, by their paths in a data folder. */
    public Map<String, Path> settings() {
        String start = PAYLOAD + SETTINGS;
        return digests.keySet().stream()
                .filter(name -> name.startsWith(start))
                .collect(toMap(name -> name.substring(start.length()).replaceFirst("^/+", ""), folder::resolve));
    }
}
