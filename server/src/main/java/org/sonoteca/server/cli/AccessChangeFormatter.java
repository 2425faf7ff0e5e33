package org.sonoteca.server.cli;

import java.util.Locale;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.ShellQuoting;
import org.sonoteca.repository.importing.AccessChangeSummary;
import org.sonoteca.repository.openings.AccessOpening;
import org.sonoteca.server.readiness.AggregatorReadiness;
import org.sonoteca.vocabularies.Fields;

/** Words what a command has withheld, held back and opened. */
final class AccessChangeFormatter {

    private static final int CAUSES = 10;
    private static final int NAMED = 20;

    private AccessChangeFormatter() {}

    /** @param offersPhrases whether the command takes {@code --phrase} */
    static void print(AccessChangeSummary access, boolean offersPhrases, Terminal terminal) {
        if (access.withheld() > 0) {
            terminal.result(AggregatorReadiness.counted(access.withheld())
                    + " withheld as closed, since the source may mean that:");
            access.commonestCauses(CAUSES)
                    .forEach(cause -> terminal.result(String.format(
                            Locale.ENGLISH,
                            "%,8d  %s%s",
                            cause.getValue(),
                            oneLine(cause.getKey()),
                            offersPhrases && isPhrase(cause.getKey())
                                    ? "\n          --phrase " + ShellQuoting.quoted(oneLine(cause.getKey()) + "=closed")
                                    : "")));
            if (access.causes().size() > CAUSES) {
                terminal.result(
                        "          … and " + (access.causes().size() - CAUSES) + " more causes, which --report lists.");
            }
            terminal.result(
                    offersPhrases && access.causes().keySet().stream().anyMatch(AccessChangeFormatter::isPhrase)
                            ? "To say what a phrase means, import again with its option. In place of closed, write open, metadata, on-request, or unstated if it restricts nothing."
                            : "To release one, mend that cell, or give the record an access.");
        }
        if (!access.held().isEmpty()) {
            terminal.result("Held back an emptied or outdated value, which would open something or bring it back, in "
                    + AggregatorReadiness.counted(access.held().size()) + ": "
                    + oneLine(String.join(
                            ", ",
                            access.held()
                                    .subList(0, Math.min(NAMED, access.held().size()))))
                    + (access.held().size() > NAMED ? " and " + (access.held().size() - NAMED) + " more" : "")
                    + ". --reopen allows it.");
        }
        if (!access.openings().isEmpty()) {
            terminal.result("This makes "
                    + AggregatorReadiness.counted(access.openings().size()) + " more public: "
                    + oneLine(AccessOpening.named(access.openings())) + ".");
        }
    }

    /** A doubtful date or link is mended in its cell. */
    private static boolean isPhrase(String cause) {
        return Stream.of(Fields.OPENS, Fields.RECORDED, Fields.PART_OF, Fields.CODE)
                .noneMatch(field -> WithholdingReason.restsOn(Value.of(cause), field));
    }

    /** A file's text must not steer the terminal. */
    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
