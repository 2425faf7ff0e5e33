package org.sonoteca.media;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Origin;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;

/** Gives the files in a folder to the records whose codes they bear. */
public record MediaFolder(Path folder, MediaFiles files, Consumer<Diagnostic> diagnostics) {
    private static final int MOST_SUFFIXES = 3;

    /** Returns how many files are new to their records. {@link Archive#publish} then makes the change public. */
    public int attach(Archive archive) throws IOException {
        Map<String, List<Value>> found = new LinkedHashMap<>();
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> all = walk.filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted(Comparator.comparing(file -> FilenameUtils.removeExtension(file.toString())))
                    .toList();
            for (Path file : all) {
                if (MediaTypes.of(file).isPresent()) {
                    owner(archive, file)
                            .ifPresent(id -> found.computeIfAbsent(id, unused -> new ArrayList<>())
                                    .add(files.find(
                                            file, file.toAbsolutePath().toString(), remark -> report(file, remark))));
                }
            }
        }
        AtomicInteger added = new AtomicInteger();
        archive.change((ledger, now) -> {
            found.forEach((id, values) -> {
                Revision record = ledger.current(id);
                List<String> known = record.description().texts(Fields.MEDIA);
                List<Value> fresh = values.stream()
                        .filter(value -> !known.contains(value.text()))
                        .toList();
                if (!fresh.isEmpty() && !record.deleted()) {
                    ledger.save(
                            record.description().plus(Description.EMPTY.with(Fields.MEDIA, fresh)),
                            folder.toString(),
                            now);
                    added.addAndGet(fresh.size());
                }
            });
            return true;
        });
        return added.get();
    }

    /** The longest code that fits counts, even a deleted record's, so that its file never goes to a more open one. */
    private Optional<String> owner(Archive archive, Path file) {
        String stem = Texts.stored(FilenameUtils.removeExtension(String.valueOf(file.getFileName())));
        List<Revision> fitting = new ArrayList<>();
        archive.readLedger(ledger -> Stream.iterate(stem, name -> name.replaceFirst("[ _.][^ _.]*$", ""))
                .limit(MOST_SUFFIXES + 1)
                .flatMap(name -> Stream.of(name, name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT)))
                .flatMap(name -> (ledger.isId(name) ? Optional.of(ledger.current(name)) : ledger.named(name)).stream())
                .findFirst()
                .ifPresent(fitting::add));
        Optional<Revision> owner = fitting.stream()
                .findFirst()
                .filter(record ->
                        !record.deleted() && (record.description().level() == Level.ITEM || isExact(record, stem)));
        if (owner.isEmpty()) {
            report(
                    file,
                    Remark.warning(
                            "media-unmatched",
                            "Its name is no record's code. Rename it, or give its path in a media column."));
        } else if (!isExact(owner.get(), stem)
                && !owner.get()
                        .description()
                        .texts(Fields.MEDIA)
                        .contains(file.toAbsolutePath().normalize().toString())) {
            report(
                    file,
                    Remark.advice(
                            "media-matched",
                            "It goes to "
                                    + Texts.quoted(owner.get().description().code())
                                    + ", and has that record's access. Check that it belongs there."));
        }
        return owner.map(Revision::id);
    }

    private static boolean isExact(Revision record, String stem) {
        return record.id().equals(stem) || record.description().code().equalsIgnoreCase(stem);
    }

    private void report(Path file, Remark remark) {
        diagnostics.accept(new Diagnostic(new Origin(file.toString(), 0), "", remark));
    }
}
