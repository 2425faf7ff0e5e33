package org.sonoteca.repository.importing;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.mappings.profile.SheetMapping;

/**
 * Where an import's entries come from.
 *
 * @param digests the SHA-256 of each file, by the name that the entries' origins give it
 * @param mappings how the sheets were read, for the archive to remember
 * @param settles tests a stored reason to withhold: whether the operator has since said what that cell means
 */
public record EntrySource(
        Kind kind, Map<String, String> digests, Predicate<Value> settles, List<SheetMapping> mappings) {

    public static final EntrySource FORM = new EntrySource(Kind.FORM, Map.of(), reason -> false, List.of());
    public static final EntrySource HISTORY = new EntrySource(Kind.HISTORY, Map.of(), reason -> false, List.of());
    public static final EntrySource HARVEST = new EntrySource(Kind.FILES, Map.of(), reason -> false, List.of());

    /** How new the entries' values are. */
    public enum Kind {
        /** A file may be older than what it overwrites. */
        FILES,
        /** Someone has just typed them, in a form or a call of the API. */
        FORM,
        /** They are an earlier revision's, which nobody has typed again. */
        HISTORY
    }

    public static EntrySource files(List<CatalogueReader.Read> files, ReadOptions options) {
        return new EntrySource(
                Kind.FILES,
                files.stream()
                        .collect(toMap(
                                CatalogueReader.Read::name, CatalogueReader.Read::digest, (first, second) -> first)),
                options::settles,
                files.stream()
                        .flatMap(file -> file.sheets().stream())
                        .flatMap(sheet -> sheet.mapping().stream())
                        .toList());
    }

    /** Empty for an origin that is no file. An origin may go on after the file's name, with a sheet's. */
    String digestOf(SourcePosition origin) {
        return digests.getOrDefault(
                origin.file(), digests.getOrDefault(origin.file().replaceFirst("\\[[^\\[\\]]*]$| <.*>$", ""), ""));
    }
}
