package org.sonoteca.repository.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.catalogue.access.AccessDecision;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.ClosedPassage;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Asks the access rule about records as the ledger has them, on one day. It is out of date after a save. */
public final class AccessEvaluator {
    /**
     * A level that a record states, for itself and all that is in it.
     *
     * @param ends when it will end by itself
     */
    public record Stated(Revision record, Access level, boolean hasEnded, Optional<LocalDate> ends) {}

    /**
     * Who gets what of a record, and why.
     *
     * @param changes the next day on which the public gets more, and what it gets then
     */
    public record AccessOutlook(
            Grant toPublic, Grant toMembers, List<Stated> reasons, Optional<Map.Entry<LocalDate, Grant>> changes) {}

    private final Ledger ledger;
    private final AccessRule rule;
    private final LocalDate day;
    private final LedgerLookupCache<AccessDecision> decided = new LedgerLookupCache<>();

    private final LedgerLookupCache<List<ClosedPassage>> passages = new LedgerLookupCache<>();

    public AccessEvaluator(Ledger ledger, AccessRule rule, LocalDate day) {
        this.ledger = ledger;
        this.rule = rule;
        this.day = day;
    }

    public AccessDecision accessDecision(String id) {
        return decided.get(
                id,
                unknown -> decide(
                        id,
                        ledger.parentIds(ledger.current(id).description()).stream()
                                .map(this::accessDecision)
                                .toList()));
    }

    private AccessDecision decide(String id, List<AccessDecision> parents) {
        return rule.decide(
                ledger.current(id).description(),
                parents,
                () -> ledger.hierarchy().latestWithin(id),
                day);
    }

    public AccessBadge badge(String id) {
        if (ledger.current(id).description().has(Fields.WITHHELD)) {
            return AccessBadge.WITHHELD;
        }
        AccessDecision decision = accessDecision(id);
        return decision.isReleased() && !ledger.current(id).deleted() && !isHiddenWithRecording(id, Audience.PUBLIC)
                ? AccessBadge.valueOf(decision.access().name())
                : AccessBadge.CLOSED;
    }

    /** Staff get deleted records too. */
    public Grant grant(Account account, String id) {
        if (!ledger.isId(id) || (!account.isStaff() && ledger.current(id).deleted())) {
            return Grant.NOTHING;
        }
        if (isPermitted(account, id)) {
            return Grant.MEDIA;
        }
        Audience audience = account.role().audience();
        return isHiddenWithRecording(id, audience)
                ? Grant.NOTHING
                : accessDecision(id).grantTo(audience);
    }

    private boolean isPermitted(Account account, String id) {
        return account.isStaff()
                || (!account.permits().isEmpty()
                        && lineage(id)
                                .anyMatch(
                                        above -> !day.isAfter(account.permits().getOrDefault(above, LocalDate.MIN))));
    }

    /** The segments of the item whose own restrictions keep them from the audience. */
    public List<ClosedPassage> closedPassages(String id, Audience audience) {
        return !ledger.current(id).description().has(Fields.MEDIA)
                ? List.of()
                : passages.get(
                        audience + " " + id,
                        unknown -> Stream.concat(
                                        ledger.hierarchy().segments(id).stream(),
                                        ledger.current(id).deleted()
                                                ? ledger.hierarchy().segmentsDeletedWith(id).stream()
                                                : Stream.empty())
                                .sorted()
                                .map(ledger::current)
                                .filter(segment ->
                                        Access.statedOn(segment.description()).isPresent())
                                .flatMap(segment -> Stream.of(decide(segment.id(), List.of()))
                                        .filter(alone -> alone.grantTo(audience) != Grant.MEDIA)
                                        .map(alone -> ClosedPassage.of(
                                                segment.id(),
                                                segment.description(),
                                                alone.reviewOn().orElse(LocalDate.MAX))))
                                .toList());
    }

    /** Whether it is a segment that tells of another segment's closed passage, or a marker on a restricted file. */
    public boolean isHiddenWithRecording(String id, Audience audience) {
        Description segment = ledger.current(id).description();
        return segment.level() == Level.SEGMENT
                && ledger.parentIds(segment).stream()
                        .filter(item -> ledger.current(item).description().has(Fields.MEDIA))
                        .anyMatch(item -> {
                            List<ClosedPassage> closed = closedPassages(item, audience);
                            // A closed passage says for itself whether it may be described.
                            return ledger.layout(ledger.current(item).description())
                                    .hides(
                                            segment,
                                            closed.stream()
                                                            .anyMatch(passage ->
                                                                    passage.id().equals(id))
                                                    ? List.of()
                                                    : closed);
                        });
    }

    /** The files as the account may have them. Staff and those with a grant get all of every file. */
    public List<MediaFile> files(Account account, String id) {
        return grant(account, id) != Grant.MEDIA
                ? List.of()
                : ledger
                        .files(
                                ledger.current(id).description(),
                                isPermitted(account, id)
                                        ? Optional.empty()
                                        : Optional.of(closedPassages(
                                                        id, account.role().audience())
                                                .stream()
                                                .filter(passage -> !isPermitted(account, passage.id()))
                                                .toList()))
                        .stream()
                        .filter(file -> !file.type().isEmpty() && file.about().isOffered())
                        .toList();
    }

    /** The record as the account may see it: without private fields, or links to what it may not know of. */
    public Optional<Revision> shownTo(Account account, String id) {
        if (grant(account, id) == Grant.NOTHING) {
            return Optional.empty();
        }
        Revision record = ledger.current(id);
        Description whole = record.description();
        if (account.isStaff()) {
            return Optional.of(record);
        }
        // A name that the archive has replaced may be one that it means to withhold.
        SortedMap<Field, List<Value>> values = new TreeMap<>(
                ledger.thesaurus().preferring(whole).only(Field::isPublic).values());
        values.replaceAll((field, all) -> all.stream()
                .filter(value -> field.type() != ValueType.LINK
                        || ledger.idOf(whole.target(field, value))
                                .filter(target -> grant(account, target) == Grant.NOTHING)
                                .isEmpty())
                .toList());
        return Optional.of(new Revision(id, record.number(), false, new Description(values)));
    }

    public AccessOutlook outlook(String id) {
        List<Stated> reasons = lineage(id)
                .map(ledger::current)
                .flatMap(record -> Access.statedOn(record.description()).stream()
                        .map(level -> {
                            AccessDecision alone = decide(record.id(), List.of());
                            return new Stated(
                                    record,
                                    level,
                                    level != Access.OPEN && alone.access() == Access.OPEN,
                                    alone.reviewOn());
                        }))
                .toList();
        Grant now = accessDecision(id).grantTo(Audience.PUBLIC);
        return new AccessOutlook(
                now,
                accessDecision(id).grantTo(Audience.MEMBER),
                reasons,
                reasons.stream()
                        .flatMap(reason -> reason.ends.stream())
                        .sorted()
                        .map(later -> Map.entry(
                                later,
                                new AccessEvaluator(ledger, rule, later)
                                        .accessDecision(id)
                                        .grantTo(Audience.PUBLIC)))
                        .filter(then -> then.getValue() != now)
                        .findFirst());
    }

    /** The record, and all that hold it. */
    public Stream<String> lineage(String id) {
        return Stream.concat(Stream.of(id), ledger.hierarchy().ancestors(id).stream())
                .distinct();
    }
}
