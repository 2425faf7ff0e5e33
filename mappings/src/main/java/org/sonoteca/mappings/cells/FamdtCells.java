package org.sonoteca.mappings.cells;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.catalogue.values.ValueMessage;

/** The cells of the FAMDT guide. */
final class FamdtCells {

    /** Section 3.2. A spreadsheet may have made 2.0 of 2. */
    private static final Pattern CONSULTATION =
            Pattern.compile("(?s)([0-3])(?:[.,]0)?(?![\\p{L}\\d]|[-/.,]\\s*\\d)\\s*(?:\\(([^)]*)\\))?(.*)");

    private static final Pattern DEPOSIT = Pattern.compile("(?s)(\\[?\\d[^(]*)(?:\\((.*)\\))?");

    private FamdtCells() {}

    /** Section 4.2: brackets hold roles and instruments, or else tell who is meant. */
    static void names(ProfileCell cell) {
        for (String name : cell.parts()) {
            cell.add(Value.of(name)
                    .withReading(NameWithRoles.parse(name)
                            .filter(credit -> credit.isUnderstood() || !credit.isQualifier())
                            .map(NameWithRoles::name)
                            .orElse("")));
        }
    }

    /** The date is that from which consultation is allowed. What follows it may be a contact, so it stays private. */
    static void access(ProfileCell cell) {
        cell.read("consultation_terms", cell.text());
        Matcher terms = CONSULTATION.matcher(cell.text());
        if (!terms.matches()) {
            cell.report(ValueMessage.error(
                    "access-unknown",
                    "is no consultation code. Write 0, 1, 2 or 3, and any date in brackets: 0 (2040)."));
            return;
        }
        int code = Integer.parseInt(terms.group(1));
        String date = requireNonNullElse(terms.group(2), "").strip();
        boolean dated = date.matches("(?s)\\[?\\d.*");
        cell.add((code == 0 ? Access.CLOSED : code == 1 || dated ? Access.METADATA : Access.OPEN).value());
        // In the guide's own example, the words after a date are a refusal to open on it.
        boolean qualified = code == 0 && dated && terms.group(3).chars().anyMatch(Character::isLetter);
        if (qualified) {
            cell.report(
                    ValueMessage.warning(
                            "opening-in-doubt",
                            "has words after its date, so the record stays closed. To have it open on that date, move them to NOTA2."));
        }
        cell.read("opens", dated && !qualified ? date : "");
        cell.read("downloadable", code == 3 ? "yes" : "no");
    }

    static void deposit(ProfileCell cell) {
        for (String part : cell.parts()) {
            Matcher deposit = DEPOSIT.matcher(part);
            if (deposit.matches()) {
                cell.read("acquired", deposit.group(1));
                cell.read(requireNonNullElse(deposit.group(2), ""));
            } else {
                cell.read(part);
            }
        }
    }
}
