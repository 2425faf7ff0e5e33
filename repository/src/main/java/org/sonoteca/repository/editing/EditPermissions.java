package org.sonoteca.repository.editing;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** What a researcher may change. Staff may change all. */
public final class EditPermissions {
    private static final Set<Level> LEVELS = EnumSet.of(Level.FONDS, Level.CORPUS, Level.ITEM);

    /** These place a record, name it, or restrict it. */
    private static final Pattern RESERVED =
            Pattern.compile("code|level|access_note|oai_.*|former_.*|harvested_.*|standard|inventory_number");

    private EditPermissions() {}

    public static boolean mayEdit(Account account, Level level) {
        return account.isStaff() || (account.role() == Role.RESEARCHER && LEVELS.contains(level));
    }

    public static boolean mayEdit(Account account, Field field, boolean isNew) {
        if (field.computed() || (field.equals(Fields.CODE) && !isNew)) {
            return false;
        }
        return account.isStaff()
                || (isNew && List.of(Fields.CODE, Fields.LEVEL, Fields.PARENT).contains(field))
                || (field.isPublic()
                        && field.type() != ValueType.LINK
                        && !RESERVED.matcher(field.name()).matches());
    }

    /** @param marker as the ledger has it */
    public static boolean mayChangeMarker(Account account, Description marker) {
        return account.isStaff()
                || (account.role() == Role.RESEARCHER
                        && marker.texts(Fields.MARKED_BY).contains(account.name()));
    }

    /**
     * Everything that decides who may see those records, now and later. Under a moving wall, that includes their
     * dates.
     */
    static List<?> accessTo(Collection<String> ids, AccessEvaluator evaluator) {
        return ids.stream()
                .flatMap(evaluator::lineage)
                .distinct()
                .map(id -> List.of(
                        id,
                        evaluator.accessDecision(id).inForce(),
                        evaluator.accessDecision(id).reviewOn(),
                        evaluator.outlook(id).changes()))
                .toList();
    }

    static ChangeRefusedException forbidden(String key, Object... arguments) {
        return new ChangeRefusedException(ChangeRefusedException.Reason.FORBIDDEN, Message.of(key, arguments));
    }
}
