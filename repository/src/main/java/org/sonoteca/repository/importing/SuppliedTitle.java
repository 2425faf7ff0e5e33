package org.sonoteca.repository.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Makes a title in brackets from a record's public values, for a source that gives none. */
final class SuppliedTitle {

    private static final int LONGEST = 80;

    /** Those who were recorded are left out, since a name in a title would outlast its pseudonym. */
    private static final List<String> PARTS = List.of(
            "genre resource_type",
            "creator author artist performing_group composer director",
            "subject series",
            "place country",
            "recorded date broadcast issued");

    private SuppliedTitle() {}

    /** Empty if the record says nothing in public. */
    static Optional<String> of(Description record) {
        Optional<String> described =
                first(record, "alternative_title incipit work_title description abstract contents");
        String parts = PARTS.stream()
                .flatMap(fields -> first(record, fields).stream())
                .limit(4)
                .collect(Collectors.joining(", "));
        return described
                .or(() -> Optional.of(parts).filter(text -> !text.isEmpty()))
                .map(text -> "[" + shortened(text) + "]");
    }

    private static Optional<String> first(Description record, String fields) {
        return Stream.of(fields.split(" "))
                .flatMap(name -> record.texts(Fields.get(name)).stream())
                .findFirst();
    }

    private static String shortened(String text) {
        String line = TextFolding.singleSpaced(text.substring(0, Math.min(text.length(), 1000)))
                .replaceFirst("\\.$", "");
        if (line.codePointCount(0, line.length()) <= LONGEST) {
            return line;
        }
        int end = line.offsetByCodePoints(0, LONGEST);
        return line.substring(0, line.lastIndexOf(' ', end) > LONGEST / 2 ? line.lastIndexOf(' ', end) : end)
                        .replaceFirst("[,;:.]$", "")
                + "…";
    }
}
