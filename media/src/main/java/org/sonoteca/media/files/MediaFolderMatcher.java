package org.sonoteca.media.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.ZipOpener;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;

/** Gives the files in a folder to the records whose codes they bear. */
public final class MediaFolderMatcher {
    private static final int MOST_SUFFIXES = 3;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,12}");

    private final Archive archive;
    private final MediaFileResolver files;
    private final boolean onlyExact;
    private final Consumer<Diagnostic> diagnostics;
    private final Map<String, List<String>> idsByFoldedName = new HashMap<>();
    private final Map<String, List<Value>> given = new LinkedHashMap<>();
    private final List<Match> matches = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    private final Map<String, String> stems = new HashMap<>();
    private final Map<String, Set<String>> takenBack = new HashMap<>();

    /** @param onlyExact for after an import that rejected rows, whose files a shorter code might otherwise get */
    public MediaFolderMatcher(
            Archive archive, MediaFileResolver files, boolean onlyExact, Consumer<Diagnostic> diagnostics) {
        this.archive = archive;
        this.files = files;
        this.onlyExact = onlyExact;
        this.diagnostics = diagnostics;
    }

    /** A file, and the record that it would go to. */
    public record Match(String fileName, Revision record, boolean isExact) {}

    /** Finds the record of each file in the folder, and in the zips in it. It changes nothing. */
    public List<Match> preview(Path folder) throws IOException {
        walk(folder);
        try (DirectoryStream<Path> zips = Files.newDirectoryStream(folder, "*.{zip,ZIP}")) {
            for (Path zip : zips) {
                String name = String.valueOf(zip.getFileName());
                try (FileSystem inside = ZipOpener.open(name, zip)) {
                    walk(inside.getPath("/"));
                    unknown.remove(name);
                } catch (IOException damaged) {
                    report(zip, Remark.warning("media-unreadable.folder"));
                }
            }
        }
        return matches.stream()
                .sorted(Comparator.comparing(
                                (Match match) -> match.record.description().sortKey())
                        .thenComparing(Match::fileName))
                .toList();
    }

    private void walk(Path folder) throws IOException {
        if (idsByFoldedName.isEmpty()) {
            archive.readLedger(ledger -> ledger.forEachName((name, id) -> idsByFoldedName
                    .computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new ArrayList<>(1))
                    .add(id)));
        }
        Files.walkFileTree(
                folder.toAbsolutePath().normalize(),
                Set.of(FileVisitOption.FOLLOW_LINKS),
                Integer.MAX_VALUE,
                new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                        try {
                            if (attributes.isRegularFile()
                                    && !String.valueOf(file.getFileName()).startsWith(".")) {
                                MediaTypeDetector.of(file)
                                        .ifPresentOrElse(
                                                type -> match(file),
                                                () -> unknown.add(String.valueOf(file.getFileName())));
                            }
                            return FileVisitResult.CONTINUE;
                        } catch (IOException e) {
                            return visitFileFailed(file, e);
                        }
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) {
                        report(file, Remark.warning("media-unreadable.folder"));
                        return FileVisitResult.CONTINUE;
                    }
                });
    }

    /** The names of the files that were passed over, because they are of no kind that is served. */
    public List<String> unknown() {
        return List.copyOf(unknown);
    }

    /** Gives the files in the folder to their records. */
    public int attach(Path folder) throws IOException {
        walk(folder);
        return save(folder.toString());
    }

    /** Gives the files that have been matched to their records. Returns how many are new there. {@link Archive#publish} then makes the change public. */
    public int save(String origin) {
        AtomicInteger added = new AtomicInteger();
        archive.change((ledger, now) -> {
            Stream.concat(takenBack.keySet().stream(), given.keySet().stream())
                    .distinct()
                    .map(ledger::current)
                    .filter(record -> !record.deleted())
                    .forEach(record -> {
                        Description before = record.description();
                        List<Value> fresh = given.getOrDefault(record.id(), List.of()).stream()
                                .filter(file -> !names(before, file))
                                .toList();
                        Description listed = before.with(
                                Fields.MEDIA,
                                Stream.concat(
                                                before.all(Fields.MEDIA).stream()
                                                        .filter(file -> !takenBack
                                                                .getOrDefault(record.id(), Set.of())
                                                                .contains(file.text())),
                                                inOrder(fresh))
                                        .toList());
                        Description after = FileList.aligned(before, listed, field -> false);
                        if (!after.equals(before)) {
                            ledger.save(after, origin, now);
                            added.addAndGet(fresh.size());
                        }
                    });
            return true;
        });
        return added.get();
    }

    /** The longest code that fits counts, even a deleted record's, so that its file never goes to a more open one. */
    private void match(Path file) {
        String stem = stem(file);
        List<Revision> fitting = new ArrayList<>();
        archive.readLedger(ledger -> Stream.iterate(stem, name -> name.replaceFirst("[ _.][^ _.]*$", ""))
                .limit(MOST_SUFFIXES + 1)
                .flatMap(name -> ledger
                        .idOf(name)
                        .or(() -> Optional.of(name).filter(ledger::isId))
                        .map(List::of)
                        .orElseGet(() -> idsByFoldedName.getOrDefault(name.toLowerCase(Locale.ROOT), List.of()))
                        .stream())
                .distinct()
                .map(ledger::current)
                .forEach(fitting::add));
        boolean exact = !fitting.isEmpty()
                && (fitting.get(0).id().equals(stem)
                        || idsByFoldedName
                                .getOrDefault(stem.toLowerCase(Locale.ROOT), List.of())
                                .contains(fitting.get(0).id()));
        if (fitting.isEmpty()
                || fitting.get(0).deleted()
                || (!exact && (onlyExact || fitting.get(0).description().level() != Level.ITEM))) {
            report(
                    file,
                    Remark.warning(
                            onlyExact && !fitting.isEmpty()
                                    ? "media-unmatched.partial-code"
                                    : "media-unmatched.no-code"));
            return;
        }
        Description owner = fitting.get(0).description();
        Value found = files.find(file, file.toString(), remark -> report(file, remark));
        given.computeIfAbsent(fitting.get(0).id(), unused -> new ArrayList<>()).add(found);
        stems.put(found.text(), stem);
        matches.add(new Match(String.valueOf(file.getFileName()), fitting.get(0), exact));
        if (!exact && !names(owner, found)) {
            report(file, Remark.warning("media-matched", TextCleaning.quoted(owner.code())));
        }
        fitting.stream()
                .skip(1)
                .filter(shorter -> names(shorter.description(), found) && !names(owner, found))
                .forEach(shorter -> {
                    takenBack
                            .computeIfAbsent(shorter.id(), unused -> new HashSet<>())
                            .add(RecordFile.of(0, found).path());
                    report(
                            file,
                            Remark.warning(
                                    "media-moved",
                                    TextCleaning.quoted(shorter.description().code()),
                                    TextCleaning.quoted(owner.code())));
                });
    }

    /** Part 2 before part 10, and each other file after the recording whose name it goes on from. */
    private Stream<Value> inOrder(List<Value> found) {
        Function<Value, String> name =
                file -> NUMBER.matcher(stems.getOrDefault(file.text(), "").toLowerCase(Locale.ROOT))
                        .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
        Predicate<Value> plays = file -> MediaFile.Kind.of(file.reading()).plays();
        List<String> recordings = found.stream().filter(plays).map(name).toList();
        return found.stream()
                .sorted(Comparator.<Value, String>comparing(file -> recordings.stream()
                                .filter(name.apply(file)::startsWith)
                                .max(Comparator.comparing(String::length))
                                .orElse(""))
                        .thenComparing(file -> !plays.test(file))
                        .thenComparing(name)
                        .thenComparing(Value::text));
    }

    private static boolean names(Description record, Value file) {
        return record.texts(Fields.MEDIA).contains(RecordFile.of(0, file).path());
    }

    private static String stem(Path file) {
        return TextCleaning.stored(FilenameUtils.removeExtension(String.valueOf(file.getFileName())));
    }

    private void report(Path file, Remark remark) {
        diagnostics.accept(new Diagnostic(new SourcePosition(file.toString(), 0), "", remark));
    }
}
