package org.sonoteca.mappings.cells;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.NameWithRoles;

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

    /**
     * The date is the day from which consultation is allowed. The words after it may be a contact, so they stay
     * private.
     */
    static void access(ProfileCell cell) {
        cell.read("consultation_terms", cell.text());
        Matcher terms = CONSULTATION.matcher(cell.text());
        if (!terms.matches()) {
            cell.report(Remark.error("access-unknown.famdt-code"));
            return;
        }
        int code = Integer.parseInt(terms.group(1));
        String date = requireNonNullElse(terms.group(2), "").strip();
        boolean dated = date.matches("(?s)\\[?\\d.*");
        cell.add((code == 0 ? Access.CLOSED : code == 1 || dated ? Access.METADATA : Access.OPEN).value());
        // In the guide's own example, the words after a date are a refusal to open on it.
        boolean qualified = code == 0 && dated && terms.group(3).chars().anyMatch(Character::isLetter);
        if (qualified) {
            cell.report(Remark.warning("opening-in-doubt"));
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
