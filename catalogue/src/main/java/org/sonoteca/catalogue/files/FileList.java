package org.sonoteca.catalogue.files;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/**
 * A record's files in their order, each with its details. The record keeps them side by side, as a sheet does:
 *
 * <pre>
 * media         a.wav  | b.wav  | consent.pdf
 * media_label   Side A | Side B |
 * media_access         |        | closed
 * </pre>
 *
 * So whatever changes {@code media} must go through this class, or the details would fall to the wrong files.
 */
public record FileList(List<RecordFile> files) {

    public static final FileList EMPTY = new FileList(List.of());

    public static FileList of(Description record) {
        List<Value> sources = record.all(Fields.MEDIA);
        if (sources.isEmpty()) {
            return EMPTY;
        }
        List<String> numbers = FileDetail.NUMBER.read(record, sources.size());
        boolean isNumbered = numbers.stream()
                        .filter(number -> number.matches("[1-9]\\d{0,5}"))
                        .distinct()
                        .count()
                == sources.size();
        List<RecordFile> files = new ArrayList<>();
        sources.forEach(source -> files.add(
                RecordFile.of(isNumbered ? Integer.parseInt(numbers.get(files.size())) : files.size() + 1, source)));
        for (FileDetail detail : EnumSet.complementOf(EnumSet.of(FileDetail.NUMBER))) {
            List<String> parts = detail.read(record, sources.size());
            IntStream.range(0, files.size())
                    .filter(i -> !parts.get(i).isEmpty())
                    .forEach(i -> files.set(i, files.get(i).with(detail, parts.get(i))));
        }
        return new FileList(List.copyOf(files)).withoutRepeats();
    }

    /** The record with these files. A text that already says the same stays as it was typed. */
    public Description applyTo(Description record) {
        List<RecordFile> all = withoutRepeats().files;
        Description changed =
                record.with(Fields.MEDIA, all.stream().map(RecordFile::source).toList());
        boolean isInOrder =
                IntStream.range(0, all.size()).allMatch(i -> all.get(i).number() == i + 1);
        for (FileDetail detail : FileDetail.values()) {
            List<String> parts = all.stream()
                    .map(file -> detail != FileDetail.NUMBER
                            ? file.get(detail)
                            : isInOrder ? "" : String.valueOf(file.number()))
                    .toList();
            if (!detail.read(changed, all.size()).equals(parts) || (all.isEmpty() && record.has(Fields.MEDIA))) {
                changed = changed.with(detail.field(), detail.write(parts));
            }
        }
        return changed;
    }

    /** A file that is named twice is one file, with the stricter of its restrictions. */
    private FileList withoutRepeats() {
        Map<String, RecordFile> byPath = new LinkedHashMap<>();
        files.forEach(file -> byPath.merge(file.path(), file, (first, second) -> {
            RecordFile both = first;
            for (FileDetail detail : second.details().keySet()) {
                both = both.with(detail, detail.stricter(first.get(detail), second.get(detail)));
            }
            return both;
        }));
        return byPath.size() == files.size() ? this : new FileList(List.copyOf(byPath.values()));
    }

    public Optional<RecordFile> numbered(int number) {
        return files.stream().filter(file -> file.number() == number).findFirst();
    }

    /** The file in this list that is the other list's file: the one with its path, or else the one that has taken its number. */
    public Optional<RecordFile> counterpart(RecordFile other) {
        return files.stream()
                .filter(file -> file.path().equals(other.path()))
                .findFirst()
                .or(() -> numbered(other.number()));
    }

    public FileList map(UnaryOperator<RecordFile> change) {
        return new FileList(files.stream().map(change).toList());
    }

    /** With the other's files after its own, under numbers that are free. */
    public FileList plus(FileList more) {
        int last = files.stream().mapToInt(RecordFile::number).max().orElse(0);
        return new FileList(Stream.concat(
                                files.stream(),
                                IntStream.range(0, more.files.size())
                                        .mapToObj(i -> more.files.get(i).numbered(last + i + 1)))
                        .toList())
                .withoutRepeats();
    }

    /**
     * The updated record, in which each file has the number and the details that it had before.
     *
     * @param isStated whether the update itself gives a field for the new list of files
     */
    public static Description aligned(Description before, Description updated, Predicate<Field> isStated) {
        if (updated.all(Fields.MEDIA).equals(before.all(Fields.MEDIA))) {
            return updated;
        }
        // Details that came before any file wait for the files.
        Predicate<Field> isGiven = field -> isStated.test(field)
                || !before.has(Fields.MEDIA)
                || !FileDetail.FIELDS.contains(field)
                || field.equals(Fields.MEDIA);
        List<RecordFile> given = of(updated.only(isGiven)).files;
        List<RecordFile> left = new ArrayList<>(of(before).files);
        Set<Integer> taken = left.stream().map(RecordFile::number).collect(Collectors.toCollection(HashSet::new));
        Map<RecordFile, RecordFile> earlier = new HashMap<>();
        pair(given, left, earlier, (file, old) -> file.path().equals(old.path()));
        pair(
                given,
                left,
                earlier,
                (file, old) -> !file.name().isEmpty() && file.name().equals(old.name()));
        Set<Integer> replaced = left.stream().map(RecordFile::number).collect(Collectors.toSet());
        // A new file may be any of those that have gone, under another name.
        List<RecordFile> gone = List.copyOf(left);
        List<RecordFile> unknown =
                given.stream().filter(file -> !earlier.containsKey(file)).toList();
        BiPredicate<RecordFile, RecordFile> isSameKind = (file, old) ->
                file.kind() == old.kind() || (file.kind().plays() && old.kind().plays());
        pair(given, left, earlier, isSameKind.and((file, old) -> file.stem().equals(old.stem())));
        pair(given, left, earlier, isSameKind);
        List<RecordFile> files = new ArrayList<>();
        for (RecordFile file : given) {
            Optional<RecordFile> old = Optional.ofNullable(earlier.get(file));
            RecordFile kept = isGiven.test(FileDetail.NUMBER.field()) && updated.has(FileDetail.NUMBER.field())
                    ? file
                    : file.numbered(old.map(RecordFile::number)
                            .orElseGet(() -> IntStream.iterate(files.size() + 1, next -> next + 1)
                                    .filter(taken::add)
                                    .findFirst()
                                    .orElseThrow()));
            for (FileDetail detail : FileDetail.values()) {
                boolean isNewName = detail == FileDetail.ORIGINAL_NAME
                        && (!file.get(detail).isEmpty()
                                || old.filter(same -> same.path().equals(file.path()))
                                        .isEmpty());
                if ((!isGiven.test(detail.field()) && !isNewName)
                        || (detail.restricts()
                                && unknown.contains(file)
                                && !gone.isEmpty()
                                && file.get(detail).isEmpty())) {
                    String own = old.map(same -> same.get(detail))
                            .orElse(
                                    detail.isShared() && detail.parts(before).size() == 1
                                            ? detail.parts(before).get(0)
                                            : "");
                    kept = kept.with(
                            detail,
                            gone.stream()
                                    .filter(any -> detail.restricts() && unknown.contains(file))
                                    .map(other -> other.get(detail))
                                    .reduce(own, detail::stricter));
                }
            }
            files.add(kept);
        }
        // The corrections of a transcript that has gone must not fall to the file that takes its number.
        List<Value> stale = TranscriptCorrection.of(before).stream()
                .filter(line -> replaced.contains(line.file()))
                .map(TranscriptCorrection::value)
                .toList();
        return new FileList(files)
                .applyTo(updated.with(
                        Fields.TRANSCRIPT_CORRECTION,
                        updated.all(Fields.TRANSCRIPT_CORRECTION).stream()
                                .filter(line -> !stale.contains(line))
                                .toList()));
    }

    /** Gives each file that has no earlier form yet the first fitting one of those that are left. */
    private static void pair(
            List<RecordFile> given,
            List<RecordFile> left,
            Map<RecordFile, RecordFile> earlier,
            BiPredicate<RecordFile, RecordFile> fits) {
        for (RecordFile file : given) {
            if (!earlier.containsKey(file)) {
                left.stream().filter(old -> fits.test(file, old)).findFirst().ifPresent(old -> {
                    earlier.put(file, old);
                    left.remove(old);
                });
            }
        }
    }
}
