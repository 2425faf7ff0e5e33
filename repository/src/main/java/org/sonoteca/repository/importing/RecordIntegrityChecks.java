package org.sonoteca.repository.importing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;

/** Checks a record against the rest of the archive: its code, its parents and its level. */
final class RecordIntegrityChecks {

    static final int MOST_ANCESTORS = 100;

    private final Ledger ledger;
    private final StagedEntries stagedEntries;
    private final List<Map.Entry<String, Remark>> found = new ArrayList<>();

    RecordIntegrityChecks(Ledger ledger, StagedEntries stagedEntries) {
        this.ledger = ledger;
        this.stagedEntries = stagedEntries;
    }

    List<Diagnostic> check(SourcePosition origin, Description record, Optional<Revision> known) {

        if (!record.has(Fields.TITLE)) {
            add(
                    "title",
                    Remark.error(
                            known.isPresent() ? "title-missing.emptied" : "title-missing.new-record",
                            TextCleaning.quoted(record.code())));
        }
        record.names().stream()
                .filter(name ->
                        ledger.idOf(name).isPresent() && !ledger.idOf(name).equals(known.map(Revision::id)))
                .forEach(name -> add("", Remark.error("code-twice.other-record").about(name)));
        if (known.isEmpty()) {
            lostZeros(record.code());
        }
        Description live = known.filter(revision -> !revision.deleted())
                .map(Revision::description)
                .orElse(Description.EMPTY);
        record.parents().forEach(name -> parent(name, record, live));
        boolean harvestedNow = !record.all(Fields.HARVESTED_ON).equals(live.all(Fields.HARVESTED_ON))
                || !record.all(Fields.OAI_DATESTAMP).equals(live.all(Fields.OAI_DATESTAMP));
        if (live.has(Fields.HARVESTED_FROM) && !harvestedNow && !live.title().equals(record.title())) {
            add("code", Remark.warning("record-harvested").about(record.code()));
        }
        if (!harvestedNow
                && live.has(Fields.TITLE)
                && !live.title().equals(record.title())
                && !live.parents().equals(record.parents())) {
            add(
                    "code",
                    Remark.warning(
                                    "record-replaced",
                                    TextCleaning.quoted(live.title().text()))
                            .about(record.code()));
        }
        if (record.level() == Level.SEGMENT) {
            segment(record);
        }
        found.addAll(FileChecks.of(record, ledger));
        if (known.filter(Revision::deleted).isPresent()) {
            add("code", Remark.warning("record-restored").about(record.code()));
        }
        return found.stream()
                .map(entry -> new Diagnostic(origin, entry.getKey(), entry.getValue()))
                .toList();
    }

    /** A spreadsheet makes 7 of 007, and 1.2E+11 of a long number. The result would be a second record. */
    private void lostZeros(String code) {
        if (code.matches("\\d[.,]\\d+E\\+\\d+")) {
            add("code", Remark.error("code-mangled.rounded").about(code));
        }
        IntStream.rangeClosed(1, code.matches("\\d{1,11}") ? 12 - code.length() : 0)
                .mapToObj(zeros -> "0".repeat(zeros) + code)
                .filter(padded -> ledger.idOf(padded).isPresent()
                        && stagedEntries.codeOf(padded).isEmpty())
                .forEach(padded ->
                        add("code", Remark.error("code-mangled.zeros", padded).about(code)));
    }

    private void parent(String name, Description record, Description before) {
        boolean strict = record.all(Fields.PARENT).stream()
                .anyMatch(parent -> record.target(Fields.PARENT, parent).equals(name));
        String column = (strict ? Fields.PARENT : Fields.PART_OF).name();
        Optional<Revision> parent = ledger.named(name);
        List<String> above = parent.map(present -> Stream.concat(
                                Stream.of(present.id()), ledger.hierarchy().ancestors(present.id()).stream())
                        .toList())
                .orElse(List.of());
        if (stagedEntries.codeOf(name).filter(stagedEntries::isRejected).isPresent()) {
            add(column, Remark.error("parent-rejected").about(name));
        } else if (isCircular(name, record, above)
                || (strict && parent.isEmpty() && stagedEntries.isWaiting(name))
                || above.size() > MOST_ANCESTORS) {
            add(column, Remark.error("parent-circular", MOST_ANCESTORS).about(name));
        } else if (strict
                && (parent.isEmpty()
                        || (parent.get().deleted() && !before.parents().contains(name)))) {
            add(
                    column,
                    Remark.error(name.matches("[1-9]\\d*") ? "parent-missing.zeros" : "parent-missing.code")
                            .about(name));
        } else if (strict && !parent.orElseThrow().description().level().canHold(record.level())) {
            add(
                    column,
                    Remark.error(
                                    "parent-level",
                                    parent.get().description().level().word(),
                                    record.level().word())
                            .about(name));
        }
    }

    /** Compares names and not ids, since an existing link may give a name that this record is only now getting. */
    private boolean isCircular(String parent, Description record, List<String> above) {
        List<String> own = record.names();
        return own.contains(parent)
                || ledger.idOf(record.code()).filter(above::contains).isPresent()
                || above.stream()
                        .flatMap(id -> ledger.hierarchy().parentNames(id).stream())
                        .anyMatch(own::contains);
    }

    private void segment(Description record) {
        if (record.all(Fields.PARENT).size() != 1) {
            add("parent", Remark.error("segment-parent"));
        }
        Duration start = TimeFormat.of(record, Fields.START).orElse(Duration.ZERO);
        if (TimeFormat.of(record, Fields.END)
                .filter(end -> end.compareTo(start) < 0)
                .isPresent()) {
            add("end", Remark.warning("segment-backwards"));
        }
        if (!record.has(Fields.SOURCE_ACCESS)
                && Access.statedOn(record)
                        .filter(access -> access != Access.OPEN)
                        .isPresent()
                && TimeSpan.of(record).end() == TimeSpan.ENDLESS) {
            add("access", Remark.warning("segment-restricted"));
        }
    }

    private void add(String column, Remark remark) {
        found.add(Map.entry(column, remark));
    }
}
