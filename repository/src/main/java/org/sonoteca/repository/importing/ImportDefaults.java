package org.sonoteca.repository.importing;

import java.util.function.Predicate;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.vocabularies.Fields;

/** Gives records that state none the access and the collection of an import's options. */
record ImportDefaults(Ledger ledger, ImportOptions options) {

    /** The collection may not exist yet. */
    Description applyTo(Description given, Predicate<Access> isAllowed) {
        // A note counts as metadata whatever the option says, and an embargo is not opened by it.
        Description record = options.access()
                .filter(level -> !given.has(Fields.ACCESS)
                        && !given.has(Fields.ACCESS_NOTE)
                        && (!given.has(Fields.SOURCE_ACCESS)
                                || level.compareTo(Access.statedOn(given).orElseThrow()) > 0)
                        && (level != Access.OPEN || Access.statedOn(given).isEmpty()))
                // A segment that states a level of its own is a closed passage, so it gets none that its item has
                // already.
                .filter(level -> level == Access.OPEN
                        || !LevelInference.looksLikeSegment(given)
                        || ledger.parentIds(given).stream()
                                .noneMatch(item ->
                                        ledger.current(item).description().level() == Level.ITEM
                                                && Access.statedOn(ledger.current(item)
                                                                .description())
                                                        .filter(own -> own.compareTo(level) >= 0)
                                                        .isPresent()))
                .filter(isAllowed)
                .map(level -> given.with(Fields.ACCESS, level.value()))
                .orElse(given);
        return options.collection()
                .filter(code -> !code.equals(given.code())
                        && !given.has(Fields.PARENT)
                        && Level.COLLECTION.canHold(given.level())
                        && given.parents().stream()
                                .allMatch(name -> ledger.idOf(name).isEmpty()))
                .map(code -> record.with(Fields.PARENT, Value.of(code)))
                .orElse(record);
    }
}
