package org.sonoteca.repository.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.vocabularies.Fields;

/** Keeps an update from opening a record by accident, and says where a restriction will not do what it seems to. */
record AccessUpdateCheck(ImportEntry entry, Description before, LocalDate today, Consumer<Diagnostic> diagnostics) {

    /**
     * A format without an access column may imply a level, by a note or a mark. An implied level never loosens the
     * record's present level. A new access note removes an earlier "open".
     */
    Description guard(Description merged) {
        Optional<Access> had = before.reading(Fields.ACCESS).flatMap(Access::named);
        if (entry.states(Fields.ACCESS) || had.isEmpty()) {
            return merged;
        }
        if (entry.values().has(Fields.ACCESS)) {
            return Access.statedOn(merged).orElseThrow().compareTo(had.get()) < 0
                    ? merged.with(Fields.ACCESS, before.all(Fields.ACCESS))
                    : merged;
        }
        if (had.get() == Access.OPEN && !before.all(Fields.ACCESS_NOTE).containsAll(merged.all(Fields.ACCESS_NOTE))) {
            warn("access_note", "access-note-new");
            return merged.with(Fields.ACCESS, List.of());
        }
        return merged;
    }

    void check(Description record) {
        if (record.has(Fields.WITHHELD)) {
            if (entry.values().has(Fields.OPENS) && !entry.values().has(Fields.WITHHELD)) {
                warn("opens", "opens-ignored.withheld");
            }
            return;
        }
        Optional<Access> stated = record.reading(Fields.ACCESS).flatMap(Access::named);
        Optional<LocalDate> opens = record.reading(Fields.OPENS).map(LocalDate::parse);
        boolean open = stated.equals(Optional.of(Access.OPEN));
        if (open && opens.filter(today::isBefore).isPresent()) {
            warn("opens", "opens-ignored.already-open");
        }
        if (!open && entry.values().has(Fields.ACCESS)) {
            if (!entry.states(Fields.OPENS)
                    && opens.filter(day -> !today.isBefore(day)).isPresent()) {
                warn("access", "restriction-ended.opens");
            } else if (!entry.states(Fields.MOVING_WALL)
                    && record.readings(Fields.MOVING_WALL).contains("true")) {
                warn("access", "restriction-ended.wall");
            }
        }
        if (stated.isEmpty()
                && before.reading(Fields.ACCESS)
                        .filter(old -> !old.equals(Access.OPEN.word()))
                        .isPresent()) {
            warn("access", "access-cleared");
        }
    }

    private void warn(String column, String key) {
        diagnostics.accept(new Diagnostic(entry.origin(), column, Remark.warning(key)));
    }
}
