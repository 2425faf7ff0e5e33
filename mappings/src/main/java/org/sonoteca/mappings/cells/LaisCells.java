package org.sonoteca.mappings.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.vocabularies.TextFolding;

/** The cells of the LAIS manual. What its recommendations say to avoid is read as well as it can be, with advice. */
final class LaisCells {

    private static final Pattern GROUPS =
            Pattern.compile(";|\n|\\s/\\s?|/\\s|(?<=\\p{L}{3}|\\))\\.[\\s\\u00a0]+(?=[^:,;.]{1,60}:)");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern TERMS = Pattern.compile("[,;/]|\\.\\s|\\sy\\s");
    private static final Pattern ACQUISITION =
            Pattern.compile("(?isu)(compra|donaci[oó]n|producci[oó]n\\s+propia)\\b[\\s:,.]*(?:(?:de|del|por)\\s)?(.*)");

    private LaisCells() {}

    static void names(ProfileCell cell) {
        boolean otherSeparator = cell.text().contains("/") && !cell.text().contains("://");
        for (String group : TextFolding.split(cell.text(), GROUPS)) {
            String role = "";
            for (String part : withGlosses(TextFolding.split(group, COMMA))) {
                int colon = part.contains("://") ? -1 : part.indexOf(':');
                role = colon < 0 ? role : TextFolding.singleSpaced(part.substring(0, colon));
                List<String> names = NameExtractor.joinedByAnd(
                        TextFolding.singleSpaced(IsbdPunctuation.bare(part.substring(colon + 1))));
                otherSeparator |= names.size() > 1;
                for (String name : names) {
                    if (name.isEmpty()) {
                        cell.draft().keep(cell.where(), part);
                    } else if (role.isEmpty()) {
                        cell.add(Value.of(name)
                                .withReading(NameWithRoles.parse(name)
                                        .filter(credit -> credit.isUnderstood() || !credit.isQualifier())
                                        .map(NameWithRoles::name)
                                        .orElse("")));
                    } else {
                        cell.add(NameWithRoles.value(name, role));
                    }
                }
            }
        }
        if (otherSeparator) {
            cell.report(Remark.advice("list-form.names"));
        }
    }

    /** A phrase in lower case says who the one before it is, and goes in brackets after that name. */
    private static List<String> withGlosses(List<String> parts) {
        List<String> names = new ArrayList<>();
        for (String part : parts) {
            List<String> words = List.of(part.split("\\s+"));
            boolean isGloss = !NameExtractor.isCapitalised(part)
                    && !part.matches("(?s).*[:()].*")
                    && (words.size() > 4 || words.stream().noneMatch(NameExtractor::isCapitalised));
            if (part.matches("S\\. ?[AC]\\.?( de C\\. ?V\\.?)?|A\\. ?C\\.?|S\\. ?L\\.?|Inc\\.?|Ltda?\\.?|Jr\\.?")
                    && !names.isEmpty()) {
                names.add(names.remove(names.size() - 1) + ", " + part);
            } else if (isGloss && !names.isEmpty()) {
                String name = names.remove(names.size() - 1);
                names.add(
                        name.endsWith(")")
                                ? name.substring(0, name.length() - 1) + ", " + part + ")"
                                : name + " (" + part + ")");
            } else {
                names.add(part);
            }
        }
        return names;
    }

    static void list(ProfileCell cell) {
        TextFolding.split(cell.text(), TERMS)
                .forEach(term -> cell.read(TextFolding.singleSpaced(IsbdPunctuation.bare(term))));
        if (TextFolding.split(cell.text(), TERMS).size()
                > TextFolding.split(cell.text(), COMMA).size()) {
            cell.report(Remark.advice("list-form.terms"));
        }
    }

    /** A donor's name is not published. */
    static void acquisition(ProfileCell cell) {
        Matcher parts = ACQUISITION.matcher(cell.text());
        if (parts.matches()) {
            cell.read(parts.group(1));
            cell.read("acquisition_source", parts.group(2));
        } else {
            cell.read("acquisition_source", cell.text());
            cell.report(Remark.advice("term-unlisted"));
        }
    }
}
