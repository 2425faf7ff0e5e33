package org.sonoteca.repository.accounts;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.errors.ChangeRefusedException;

/**
 * A person, or a reading room. A text that is absent is empty.
 *
 * @param expires the account's last day; {@link LocalDate#MAX} for none
 * @param ranges the network addresses from which a visitor counts as this account
 * @param permits the ids of the records in which the account may see and hear everything, each with the permit's last
 *     day
 */
public record Account(
        String name,
        String fullName,
        String email,
        Role role,
        LocalDate expires,
        List<String> ranges,
        Map<String, LocalDate> permits) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@-]{0,63}");
    private static final Pattern EMAIL = Pattern.compile("|[^\\s@<>,;\"]{1,64}@[^\\s@<>,;\"]{1,200}");

    public static Account of(String name, Role role) {
        return new Account(key(name), "", "", role, LocalDate.MAX, List.of(), Map.of());
    }

    /** The name as it is stored, however it was typed. */
    public static String key(String typed) {
        return TextCleaning.stored(typed).toLowerCase(Locale.ROOT);
    }

    /** What its markers are signed with. */
    public String signature() {
        return fullName.isEmpty() ? name : fullName;
    }

    public boolean isStaff() {
        return role.audience() == Audience.STAFF;
    }

    public boolean isValidOn(LocalDate day) {
        return !day.isAfter(expires);
    }

    void check() {
        if (!NAME.matcher(name).matches()) {
            throw ChangeRefusedException.invalid("account-name", TextCleaning.quoted(name));
        }
        if (!EMAIL.matcher(email).matches()) {
            throw ChangeRefusedException.invalid("account-email", TextCleaning.quoted(email));
        }
        if (!ranges.isEmpty() && role.isAtLeast(Role.RESEARCHER)) {
            throw ChangeRefusedException.invalid("account-ranges");
        }
    }
}
