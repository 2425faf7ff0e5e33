package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.restrictions.AccessHeaderClassifier;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.mappings.cells.CellSyntax;
import org.sonoteca.mappings.columns.PersonalDetails;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.vocabularies.Fields;

/** Writes the plan for a sheet as a profile that the operator can edit. */
final class ProfileDraft {

    private static final int SAMPLED = 1000;

    private final SheetHeader header;

    private final SheetTable table;

    /** The columns in which a cell withholds its row, or holds a personal detail. */
    private final Set<Integer> withholding = new HashSet<>();

    private final Set<String> reasons = new TreeSet<>();
    private final SheetPlan plan;

    ProfileDraft(SheetPlan plan) throws IOException {
        this.plan = plan;
        HeaderCandidate layout = plan.layout();
        header = layout.header();
        table = layout.table();
        RowRestrictionDetector screening = new RowRestrictionDetector(layout, layout.options());
        layout.forEachRecord(false, row -> {
            screening.reasons(row).forEach((heading, reason) -> {
                withholding.add(heading.index());
                if (reasons.size() < SAMPLED) {
                    reasons.add(reason.toString());
                }
            });
            header.headings().stream()
                    .filter(heading -> heading.column().field().isPublic())
                    .filter(heading -> PersonalDetails.hasContact(row.text(heading.index()))
                            || PersonalDetails.isStreetAddress(row.text(heading.index())))
                    .forEach(heading -> withholding.add(heading.index()));
        });
    }

    private List<String> sample(SheetHeader.Heading heading) {
        return plan.survey().of(heading).examples().stream()
                .map(TextCleaning::quoted)
                .toList();
    }

    String text() {
        boolean standard = Profiles.standards().contains(header.profile())
                || Profiles.systems().contains(header.profile());
        StringBuilder text = new StringBuilder("""
                # A profile to edit. Use it with: sonoteca import FILE --profile THIS-FILE
                # Give each column a field from docs/fields.md. A column that stays private is kept, but not published.
                """);
        text.append(
                "# A column after # is left as it is: it may withhold rows, hold personal details, place the rows, or be hidden. Once it is listed, it is read as you say.\n");
        if (!header.has(Fields.TITLE)) {
            text.append("# No column is the title yet. Choose one.\n");
        }
        text.append(standard ? "\nextends: " + header.profile().name() + "\n" : """

                # What stands between several names or terms in a cell.
                separator: ";"
                # How to read 03/04/2005 where its column does not tell: unknown, day-first or month-first.
                date-order: unknown
                # Words that mean that a cell is empty.
                empty: []
                """);
        Set<String> written = new HashSet<>();
        text.append("\ncolumns:\n");
        for (SheetHeader.Heading heading : header.headings()) {
            if (!(standard && heading.basis() == SheetHeader.Basis.PROFILE)
                    && written.add(Profile.key(heading.name()))) {
                String line =
                        (isLeftToScreening(heading) ? "  # " : "  ") + quoted(heading.name()) + ": " + target(heading);
                text.append(sample(heading).stream()
                                .findFirst()
                                .map(example -> String.format("%-44s # %s", line, TextCleaning.legal(example)))
                                .orElse(line))
                        .append('\n');
            }
        }
        return text.append(accessPhrases()).toString().replaceAll("[\\u0085\\u2028\\u2029]", " ");
    }

    /** Listing such a column would turn its screening off, so a draft that nobody edits would publish more than no profile. */
    private boolean isLeftToScreening(SheetHeader.Heading heading) {
        boolean places = heading.key().equals(plan.codes().parent())
                || heading.key().equals(plan.codes().key())
                || plan.codes().columns().contains(heading.key());
        if (places && !plan.hasPlainCodes()) {
            return true;
        }
        return !heading.target().isFor(Fields.CODE)
                && !heading.target().isFor(Fields.ACCESS)
                && (withholding.contains(heading.index())
                        || table.hides(heading.index())
                        || ColumnRestrictionRule.named(heading.name()).mayBeAboutAccess()
                        || (heading.basis() == SheetHeader.Basis.NOTHING
                                && AccessHeaderClassifier.namesParent(heading.name())));
    }

    /** Each phrase starts as closed, so that a draft that nobody edits opens nothing. */
    private String accessPhrases() {
        String lines = header.headings().stream()
                .filter(heading -> heading.target().isFor(Fields.ACCESS)
                        && heading.target().form() == CellSyntax.PLAIN)
                .flatMap(heading -> sample(heading).stream())
                .map(example -> example.substring(1, example.length() - 1))
                .filter(phrase -> Access.named(phrase).isEmpty())
                .collect(toMap(Profile::phrase, phrase -> phrase, (first, second) -> first, TreeMap::new))
                .entrySet()
                .stream()
                .map(phrase -> "  " + quoted(phrase.getValue()) + ": "
                        + header.profile()
                                .phrases()
                                .getOrDefault(phrase.getKey(), Optional.of(Access.CLOSED))
                                .map(Access::word)
                                .orElse("unstated")
                        + "\n")
                .collect(joining());
        return "\n# What each phrase in an access column or note stands for: open, metadata, on-request or closed.\naccess:\n"
                + lines
                + reasons.stream()
                        .map(reason -> "  " + quoted(reason) + ": closed\n")
                        .collect(joining());
    }

    private static String target(SheetHeader.Heading heading) {
        String field = quotedIfOdd(heading.target().written());
        return heading.target()
                .separator()
                .filter(mark -> !mark.equals(";"))
                .map(mark -> "{field: " + field + ", separator: \"" + mark.replace("\n", "\\n") + "\"}")
                .orElse(field);
    }

    private static String quotedIfOdd(String text) {
        return text.matches("[\\w@. -]+") ? text : quoted(text);
    }

    private static String quoted(String text) {
        return "'" + TextCleaning.legal(text).replaceAll("\\p{Cc}", " ").replace("'", "''") + "'";
    }
}
