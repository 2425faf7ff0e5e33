package org.sonoteca.mappings.cells;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** The elements of NMX-R-002, typed with or without the punctuation that follows them on a card. */
final class NmxCells {

    private static final Pattern SEMICOLON = Pattern.compile(";");
    private static final Pattern COMMA = Pattern.compile(",|(?<=\\p{L}):\\s");
    private static final Pattern LANGUAGES = Pattern.compile("[,;/]|\\s[-–ye]\\s");

    private NmxCells() {}

    /** A length of time stands in brackets on a card, which are no part of it. */
    static String element(String typed) {
        return IsbdPunctuation.bare(typed).replaceFirst("^\\(([^()]*\\d:\\d[^()]*)\\)$", "$1");
    }

    static void title(ProfileCell cell) {
        List<String> titles = List.of(IsbdPunctuation.bare(cell.text()).split(" = "));
        titles.stream().limit(1).forEach(cell::read);
        titles.stream().skip(1).forEach(parallel -> cell.read("parallel_title", parallel));
    }

    static void place(ProfileCell cell) {
        boolean unpublished = cell.draft().values().texts(Fields.get("publication_status")).stream()
                .anyMatch(status -> TextFolding.fold(status).matches(".*(no publicad|inedit).*"));
        cell.read(unpublished ? "place" : cell.column().field().name(), element(cell.text()));
    }

    static void series(ProfileCell cell) {
        String[] parts = IsbdPunctuation.bare(cell.text()).split(";", 2);
        cell.read(parts[0]);
        cell.read("series_number", parts.length == 2 ? parts[1] : "");
    }

    /** Section 4.6.7 sets no form, so a statement that is more than a list of names is kept whole too. */
    static void languages(ProfileCell cell) {
        String statement = IsbdPunctuation.bare(cell.text());
        List<String> names = TextFolding.split(statement, LANGUAGES).stream()
                .map(part -> part.replaceFirst("(?i)^\\p{L}+ en ", ""))
                .toList();
        names.stream()
                .filter(name -> !TextFolding.fold(name).startsWith("varios"))
                .forEach(cell::read);
        if (!String.join(", ", names).equals(statement)
                || TextFolding.fold(statement).contains("varios")) {
            cell.read("language_note", statement);
        }
    }

    /** Each statement is kept as it was typed, and the names in it go to the other field. */
    static void statements(ProfileCell cell, String names) {
        for (String statement : TextFolding.split(IsbdPunctuation.bare(cell.text()), SEMICOLON)) {
            cell.read(statement);
            credits(statement).forEach(name -> cell.draft().add(cell.where(), Fields.get(names), name));
        }
    }

    /** Appendix A.1.8: a comma stands between the function and the names. A people's heritage names nobody. */
    private static List<Value> credits(String statement) {
        String text = TextFolding.singleSpaced(statement.replaceAll("[\\[\\]]|^Pista \\d+\\.", ""));
        List<String> parts =
                TextFolding.fold(text).startsWith("patrimonio") ? List.of() : TextFolding.split(text, COMMA);
        int first = 0;
        while (first < parts.size() - 1 && isFunction(parts.get(first), first == 0)) {
            first++;
        }
        String function = String.join(", ", parts.subList(0, first));
        return parts.stream()
                .skip(first)
                .map(part -> part.replaceFirst(" y otros$", ""))
                .filter(NameExtractor::isCapitalised)
                .flatMap(part -> NameExtractor.joinedByAnd(part).stream())
                .map(name -> NameWithRoles.value(name, function))
                .toList();
    }

    /** A function has no capital but its first, or is a known role. */
    private static boolean isFunction(String part, boolean isFirst) {
        return !NameExtractor.isCapitalised(part)
                || ContributorRoles.find(part).isPresent()
                || (isFirst && Stream.of(part.split(" ")).skip(1).noneMatch(NameExtractor::isCapitalised));
    }
}
