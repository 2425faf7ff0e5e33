package org.sonoteca.mappings.profile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.vocabularies.Fields;

/**
 * What the archive knows that bears on reading a sheet.
 *
 * @param mappings of the sheets that it has imported, the latest first
 * @param keptPrivate the {@link Profile#key} of each column that it kept private before Sonoteca guessed fields
 * @param records finds a record by its code
 */
public record EarlierImports(
        List<SheetMapping> mappings, Set<String> keptPrivate, Function<String, Optional<Description>> records) {

    public static final EarlierImports NONE = new EarlierImports(List.of(), Set.of(), code -> Optional.empty());

    /** This file as it was imported before. It may have gained or lost some columns. */
    public Optional<SheetMapping> sameFile(String file, List<String> header) {
        return mappings.stream()
                .filter(mapping -> mapping.file().equals(file) && mapping.likeness(header) >= 0.5)
                .findFirst();
    }

    /** The sheets that this one may be a copy of, the most likely first. */
    public List<SheetMapping> similar(String file, List<String> header) {
        return mappings.stream()
                .filter(mapping -> mapping.likeness(header) >= (isVersionOf(file, mapping) ? 0.5 : 0.8))
                .sorted(Comparator.comparing(
                                (SheetMapping mapping) -> !mapping.file().equals(file))
                        .thenComparing(mapping -> !isVersionOf(file, mapping))
                        .thenComparing(mapping -> -mapping.likeness(header)))
                .toList();
    }

    /** As "tapes (1)" and "tapes-v2" are of "tapes". */
    private static boolean isVersionOf(String file, SheetMapping mapping) {
        return file.equals(mapping.file()) || (mapping.file().length() > 2 && file.startsWith(mapping.file()));
    }

    /**
     * The options with what the operator has said of this sheet before, where they say nothing else. Another file with the very
     * same header gets the fields too. It does not get what could lift a restriction, since nobody has looked at its rows.
     */
    ReadOptions recall(ReadOptions options, String file, List<String> header) {
        Optional<SheetMapping> earlier = similar(file, header).stream()
                .filter(mapping -> isVersionOf(file, mapping) || mapping.likeness(header) == 1)
                .findFirst();
        if (earlier.isEmpty()) {
            return options;
        }
        SheetMapping mapping = earlier.get();
        boolean isSame = isVersionOf(file, mapping);
        Map<String, ColumnTarget> columns = new LinkedHashMap<>();
        // A profile that is given now replaces all that was said before.
        if (options.profile().isEmpty()) {
            mapping.chosen()
                    .forEach((column, target) -> ColumnTarget.parse(target)
                            .filter(any -> isSame
                                    || !ColumnRestrictionRule.named(column).mayBeAboutAccess())
                            .filter(parsed -> options.columns().values().stream()
                                    .noneMatch(given -> given.isFor(Fields.CODE) && parsed.isFor(Fields.CODE)))
                            .ifPresent(parsed -> columns.put(column, parsed)));
        }
        options.columns().forEach((column, target) -> columns.put(Profile.key(column), target));
        return new ReadOptions(
                options.profile()
                        .or(() -> Optional.of(mapping.profile())
                                .filter(text -> isSame && !text.isEmpty())
                                .map(Profiles::remembered)),
                columns,
                options.phrases()
                        .over(AccessPhrases.parse(
                                isSame && options.profile().isEmpty() ? mapping.phrases() : List.of())),
                options.dateOrder(),
                options.today(),
                options.media(),
                this);
    }
}
