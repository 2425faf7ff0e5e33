package org.sonoteca.repository.editing;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ChangeKind;
import org.sonoteca.repository.importing.AccessChangeSummary;
import org.sonoteca.repository.ledger.Ledger;

/** Deletes records by their codes: all of them, or none. Their revisions stay in the ledger. */
public final class RecordDeletion {

    /** @param refusals why nothing was deleted; empty on success */
    public record Result(int deleted, List<Message> refusals, AccessChangeSummary access) {}

    private RecordDeletion() {}

    /** An item's segments always go with it. {@link Archive#publish} then makes the change public. */
    public static Result of(Archive archive, List<String> codes, boolean withContents) {
        return of(archive, codes, withContents, ledger -> {});
    }

    /** @param check runs first in the transaction. If it throws, nothing is deleted. */
    public static Result of(Archive archive, List<String> codes, boolean withContents, Consumer<Ledger> check) {
        List<Message> refusals = new ArrayList<>();
        Set<String> doomed = new LinkedHashSet<>();
        Archive.Change change = archive.change(ChangeKind.WITHDRAWAL, (ledger, now) -> {
            check.accept(ledger);
            Set<String> named =
                    codes.stream().flatMap(code -> ledger.idOf(code).stream()).collect(toSet());
            for (String code : codes) {
                Optional<String> id = ledger.idOf(code);
                List<String> within = id.map(ledger.hierarchy()::within).orElse(List.of());
                long others = withContents
                        ? 0
                        : within.stream()
                                .filter(inside -> !named.contains(inside)
                                        && ledger.current(inside).description().level() != Level.SEGMENT)
                                .count();
                if (id.isEmpty()) {
                    refusals.add(Message.of("code-unknown", TextCleaning.quoted(code)));
                } else if (others > 0) {
                    refusals.add(Message.of("group-not-empty", TextCleaning.quoted(code), others));
                }
                doomed.addAll(within);
            }
            if (refusals.isEmpty()) {
                doomed.forEach(id -> ledger.delete(ledger.current(id), "delete", now));
            }
            return refusals.isEmpty();
        });
        return new Result(refusals.isEmpty() ? doomed.size() : 0, refusals, AccessChangeSummary.of(change));
    }
}
