package org.sonoteca.repository.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ChangeKind;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Thesaurus;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Adds, describes, renames and merges persons, places and terms. The records that this touches are published again. */
public record TermChanges(Archive archive) {
    private static final List<Field> GATHERED =
            List.of(Fields.OTHER_NAME, Fields.TERM_NOTE, Fields.BROADER, Fields.SAME_AS, Fields.NOT_SAME_AS);

    /** What a new name does. */
    public enum RenameMode {
        RENAME,
        /** If a term has the new name already, its spelling is kept. */
        MERGE,
        /**
         * The old name's notes and links are not moved to the new name, and the old address does not redirect to it.
         */
        PSEUDONYM
    }

    /**
     * Replaces what is said of a term. With a name that is another's, or new, the term is merged into that.
     *
     * @param version that of the entry that the person was given
     * @param typed its name as {@link Fields#LABEL}, and broader terms by their names
     * @param formerName how the term is written now
     *
     * @return the id that it has afterwards
     */
    public String save(String id, long version, Description typed, String formerName, RenameMode manner) {
        List<String> result = new ArrayList<>();
        change(manner == RenameMode.PSEUDONYM ? ChangeKind.WITHDRAWAL : ChangeKind.INCIDENTAL, ledger -> {
            if (ledger.thesaurus().version(id) != version) {
                throw new ChangeRefusedException(
                        ChangeRefusedException.Reason.CONFLICT, Message.of("edit-conflict.term"));
            }
            String kind = new Entity(id, List.of()).kind();
            Thesaurus thesaurus = ledger.thesaurus();
            String named =
                    Entity.isCoded(id) ? id : Entity.idOf(kind, name(typed).text());
            Description entry = linked(kind, Entity.isCoded(id) ? typed.with(Fields.LABEL, List.of()) : typed, ledger);
            // Taking an earlier name back is a merge the other way.
            String target = named.equals(id) || thesaurus.current(named).equals(id) ? named : thesaurus.current(named);
            if (manner == RenameMode.PSEUDONYM) {
                conceal(id, entry.with(Fields.LABEL, Value.of(formerName)), name(typed), target, ledger);
            } else if (target.equals(id)) {
                put(id, entry, ledger);
            } else {
                Description known = thesaurus
                        .entry(target)
                        .with(Fields.MERGED_INTO, List.of())
                        .with(Fields.CONCEALED, List.of());
                Value name = known.first(Fields.LABEL)
                        .filter(own -> manner == RenameMode.MERGE || !target.equals(named))
                        .orElse(name(typed));
                // The notes and links of a hidden name would reveal who is behind its pseudonym.
                boolean isHidden = thesaurus.entry(id).has(Fields.CONCEALED);
                put(
                        target,
                        known.plus(entry.only(field -> !isHidden && GATHERED.contains(field)))
                                .with(Fields.LABEL, name)
                                .with(
                                        Fields.TERM_POINT,
                                        (known.has(Fields.TERM_POINT) ? known : entry).all(Fields.TERM_POINT)),
                        ledger);
                put(
                        id,
                        entry.only(Fields.SPLIT_OFF::equals)
                                .with(Fields.LABEL, Value.of(formerName))
                                .with(Fields.MERGED_INTO, name.withReading(target))
                                .with(Fields.CONCEALED, thesaurus.entry(id).all(Fields.CONCEALED)),
                        ledger);
            }
            requireNoCircle(target, thesaurus);
            result.add(target);
        });
        return result.get(0);
    }

    /** The real name keeps its notes, for staff alone. */
    private void conceal(String id, Description real, Value pseudonym, String target, Ledger ledger) {
        if (target.equals(id) || ledger.thesaurus().current(target).equals(id)) {
            throw ChangeRefusedException.invalid("pseudonym-same", TextCleaning.quoted(pseudonym.text()));
        }
        Description known = ledger.thesaurus().entry(target);
        Value name = known.first(Fields.LABEL).orElse(pseudonym);
        put(target, known.with(Fields.LABEL, name), ledger);
        put(
                id,
                real.with(Fields.MERGED_INTO, name.withReading(target)).with(Fields.CONCEALED, Value.exactly(true)),
                ledger);
    }

    /**
     * Adds terms, and adds to those that are known. Nothing is taken away. Returns the edit's number; 0 if nothing has changed.
     *
     * @param entries as for {@link #save}. One with {@link Fields#MERGED_INTO} is merged into the term of that name.
     */
    public long addAll(String kind, List<Description> entries) {
        List<Long> changed = new ArrayList<>();
        change(ChangeKind.INCIDENTAL, ledger -> {
            Thesaurus thesaurus = ledger.thesaurus();
            for (Description typed : entries) {
                String own = Entity.idOf(kind, name(typed).text());
                if (thesaurus.isConcealed(own)) {
                    // Its notes and links would go to its pseudonym.
                    continue;
                }
                String id = thesaurus.current(own);
                Description known = thesaurus.entry(id);
                put(
                        id,
                        known.plus(linked(kind, typed, ledger).only(GATHERED::contains))
                                .with(Fields.LABEL, known.first(Fields.LABEL).orElse(name(typed))),
                        ledger);
                typed.first(Fields.MERGED_INTO)
                        .map(other -> ensured(kind, other, ledger))
                        .filter(other -> id.equals(own) && !other.reading().equals(id))
                        .ifPresent(other -> {
                            put(
                                    other.reading(),
                                    thesaurus
                                            .entry(other.reading())
                                            .plus(thesaurus.entry(id).only(GATHERED::contains)),
                                    ledger);
                            put(
                                    id,
                                    known.only(Fields.SPLIT_OFF::equals)
                                            .with(Fields.LABEL, name(typed))
                                            .with(Fields.MERGED_INTO, other),
                                    ledger);
                        });
            }
            entries.forEach(typed -> requireNoCircle(
                    thesaurus.current(Entity.idOf(kind, name(typed).text())), thesaurus));
            changed.add(ledger.edit());
        });
        return changed.get(0);
    }

    /**
     * Adds links to terms, as one edit. A term that has been merged or hidden meanwhile is passed over.
     *
     * @param decisions by id: the accepted URIs as {@link Fields#SAME_AS}, and the rejected ones as {@link Fields#NOT_SAME_AS}
     */
    public void link(Map<String, Description> decisions) {
        change(
                ChangeKind.INCIDENTAL,
                ledger -> decisions.forEach((id, links) -> {
                    Description entry = ledger.thesaurus().entry(id);
                    if (!entry.has(Fields.MERGED_INTO)) {
                        put(id, entry.plus(linked(new Entity(id, List.of()).kind(), links, ledger)), ledger);
                    }
                }));
    }

    /**
     * Gives a namesake's name to the term in some records. The records keep their words, so this outlasts a second import.
     *
     * @return the namesake's id
     */
    public String split(String id, List<String> records, Value name) {
        List<String> result = new ArrayList<>();
        change(ChangeKind.INCIDENTAL, ledger -> {
            Description entry = ledger.thesaurus().entry(id);
            if (entry.has(Fields.MERGED_INTO)) {
                throw ChangeRefusedException.invalid("split-merged");
            }
            if (records.isEmpty() || !records.stream().allMatch(ledger::isId)) {
                throw ChangeRefusedException.invalid("split-empty");
            }
            String namesake =
                    ensured(new Entity(id, List.of()).kind(), name, ledger).reading();
            if (namesake.equals(id)) {
                throw ChangeRefusedException.invalid("split-same", TextCleaning.quoted(name.text()));
            }
            // The namesake may have given these records away before.
            Description other = ledger.thesaurus().entry(namesake);
            put(
                    namesake,
                    other.with(
                            Fields.SPLIT_OFF,
                            other.all(Fields.SPLIT_OFF).stream()
                                    .filter(split -> !records.contains(split.text()))
                                    .toList()),
                    ledger);
            put(
                    id,
                    entry.plus(Description.EMPTY.with(
                            Fields.SPLIT_OFF,
                            records.stream()
                                    .map(record -> Value.of(record).withReading(namesake))
                                    .toList())),
                    ledger);
            result.add(namesake);
        });
        return result.get(0);
    }

    private void change(ChangeKind kind, Consumer<Ledger> work) {
        archive.change(kind, (ledger, now) -> {
            work.accept(ledger);
            return true;
        });
        archive.publishQueue(share -> {});
    }

    private void put(String id, Description entry, Ledger ledger) {
        if (!entry.equals(ledger.thesaurus().entry(id))) {
            ledger.saveTerm(id, entry, archive.now());
        }
    }

    private static Value name(Description typed) {
        return typed.first(Fields.LABEL).orElseThrow(() -> ChangeRefusedException.invalid("term-unnamed"));
    }

    private Description linked(String kind, Description typed, Ledger ledger) {
        typed.texts(Fields.SAME_AS).stream()
                .filter(link -> !RdfNodes.isWebAddress(link))
                .findFirst()
                .ifPresent(link -> {
                    throw ChangeRefusedException.invalid("link-wrong", TextCleaning.quoted(link));
                });
        return typed.with(
                        Fields.TERM_POINT,
                        typed.texts(Fields.TERM_POINT).stream()
                                .limit(1)
                                .map(text -> Value.of(Point.parse(text)
                                        .orElseThrow(() -> ChangeRefusedException.invalid(
                                                "point-wrong", TextCleaning.quoted(text)))
                                        .toString()))
                                .toList())
                .with(
                        Fields.BROADER,
                        typed.all(Fields.BROADER).stream()
                                .map(name -> ensured(kind, name, ledger))
                                .toList());
    }

    /** The term of that name, which is added if it is new, with its id as its reading. */
    private Value ensured(String kind, Value name, Ledger ledger) {
        String id = ledger.thesaurus().current(Entity.idOf(kind, name.text()));
        Description entry = ledger.thesaurus().entry(id);
        Value label = entry.first(Fields.LABEL).orElse(name.withReading(""));
        put(id, entry.with(Fields.LABEL, label), ledger);
        return label.withReading(id);
    }

    /** Two terms that were each broader than the other would keep each other published for ever. */
    static void requireNoCircle(String id, Thesaurus thesaurus) {
        Set<String> seen = new HashSet<>();
        for (Deque<Value> above = new ArrayDeque<>(thesaurus.broader(id)); !above.isEmpty(); ) {
            Value next = above.remove();
            if (next.reading().equals(id)) {
                throw ChangeRefusedException.invalid("term-circular", TextCleaning.quoted(next.text()));
            }
            if (seen.add(next.reading())) {
                above.addAll(thesaurus.broader(next.reading()));
            }
        }
    }
}
