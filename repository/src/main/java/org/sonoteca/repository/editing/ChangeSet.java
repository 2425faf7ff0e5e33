package org.sonoteca.repository.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.EntrySource;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.EditHistory;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Entries that are tried, or saved and published, as one edit. */
public final class ChangeSet implements AutoCloseable {
    private static final int OF_A_KIND = 10;
    private static final int SHOWN_STEPS = 50;
    private static final int PREVIEWS = 3;
    private static final int MOST_PHRASES = 30;

    /**
     * What the edit did, or would do.
     *
     * @param edit its number; 0 if nothing was saved
     * @param asOf the number of the latest edit before it
     * @param remarks the first few of each kind
     * @param steps the first few changed records
     * @param totals how many remarks there are of each kind
     * @param phrases the cells about access that were not understood
     * @param previews the first few items, as they would be
     * @param canBeSaved whether it changes something, and no rejected row prevents saving
     */
    public record Result(
            Import.Summary summary,
            long edit,
            long asOf,
            List<Diagnostic> remarks,
            long unshownRemarks,
            List<EditHistory.Step> steps,
            boolean canBeSaved,
            Map<RemarkKind, Integer> totals,
            List<String> phrases,
            List<Preview> previews) {}

    /** Remarks of one kind differ only in their places and their values. */
    public record RemarkKind(String cause, String column) {
        public static RemarkKind of(Diagnostic remark) {
            return new RemarkKind(remark.remark().message().cause(), remark.column());
        }
    }

    /** A record with what it inherits, and the access that it would have. */
    public record Preview(Description record, AccessBadge access) {}

    private final Archive archive;
    private final Import entries;
    private final Set<String> phrases = new LinkedHashSet<>();
    private final List<Diagnostic> remarks = new ArrayList<>();
    private final Map<RemarkKind, Integer> kinds = new HashMap<>();
    private EntrySource source;
    private long unshown;
    private Consumer<Ledger> before = ledger -> {};
    private Consumer<Ledger> after = ledger -> {};

    public ChangeSet(Archive archive) {
        this(archive, EntrySource.FORM);
    }

    ChangeSet(Archive archive, EntrySource source) {
        this.archive = archive;
        this.source = source;
        this.entries = new Import(archive, this::note);
    }

    /** Reads the catalogues, and returns whether there was any. */
    public boolean read(CatalogueReader catalogues, ReadOptions options) {
        List<CatalogueReader.Read> files = catalogues.read(options, entrySink(), stage(0));
        source = EntrySource.files(files, options);
        return !files.isEmpty();
    }

    /** Reading, saving and publishing each count as a third. */
    private DoubleConsumer stage(int done) {
        return share -> archive.progress().accept((done + share) / 3);
    }

    private void note(Diagnostic remark) {
        Message message = remark.remark().message();
        if (message.code().equals("access-unknown") && message.key().equals("about") && phrases.size() < MOST_PHRASES) {
            phrases.add(message.arguments().get(0).toString().replaceAll("^\"|\"$", ""));
        }
        if (kinds.merge(RemarkKind.of(remark), 1, Integer::sum) <= OF_A_KIND) {
            remarks.add(remark);
        } else {
            unshown++;
        }
    }

    EntrySink entrySink() {
        return entries.entrySink();
    }

    /** Gives those fields of the record the values that it has here. */
    void state(Description record, Collection<Field> fields) {
        entrySink()
                .take(new ImportEntry(
                        new SourcePosition(record.code(), 0),
                        ImportEntry.Kind.ROW,
                        record.only(field -> fields.contains(field) || field.equals(Fields.CODE)),
                        FieldColumn.whole(fields.stream()),
                        Set.of()));
    }

    void delete(String code) {
        entrySink()
                .take(new ImportEntry(
                        new SourcePosition(code, 0),
                        ImportEntry.Kind.DELETED,
                        Description.EMPTY.with(Fields.CODE, Value.of(code)),
                        Set.of(),
                        Set.of()));
    }

    /**
     * Sets the checks that run before and after the entries, in the transaction that saves. Each may throw a {@link
     * ChangeRefusedException}.
     */
    void guard(Consumer<Ledger> first, Consumer<Ledger> last) {
        before = first;
        after = last;
    }

    /**
     * @param asOf the latest edit that the proposer knew of
     * @throws ChangeRefusedException if a later one has touched one of these records
     */
    public Result apply(ImportOptions options, long asOf) {
        long[] numbers = new long[2];
        List<EditHistory.Step> steps = new ArrayList<>();
        List<Preview> previews = new ArrayList<>();
        Import.Summary summary = entries.apply(
                options,
                source,
                stage(1),
                ledger -> {
                    numbers[0] = ledger.history().last();
                    List<Message> overtaken = ledger.history().changedSince(asOf).stream()
                            .map(id -> ledger.current(id).description().code())
                            .filter(entries::has)
                            .limit(OF_A_KIND)
                            .map(code -> Message.of("edit-conflict.named-record", TextCleaning.quoted(code)))
                            .toList();
                    if (!overtaken.isEmpty()) {
                        throw new ChangeRefusedException(ChangeRefusedException.Reason.CONFLICT, overtaken);
                    }
                    before.accept(ledger);
                },
                ledger -> {
                    after.accept(ledger);
                    numbers[1] = ledger.edit();
                    steps.clear();
                    steps.addAll(ledger.history().steps(ledger.edit(), 0, SHOWN_STEPS));
                    previews.clear();
                    if (options.dryRun()) {
                        previews.addAll(previews(steps, ledger));
                    }
                });
        if (summary.saved()) {
            entries.publish(summary, stage(2));
        }
        remarks.sort(Comparator.comparing((Diagnostic remark) -> remark.remark().severity())
                .reversed());
        return new Result(
                summary,
                summary.saved() ? numbers[1] : 0,
                numbers[0],
                List.copyOf(remarks),
                unshown,
                steps,
                !steps.isEmpty() && !(options.strict() && summary.count(ImportOutcome.REJECTED) > 0),
                Map.copyOf(kinds),
                List.copyOf(phrases),
                previews);
    }

    private List<Preview> previews(List<EditHistory.Step> steps, Ledger ledger) {
        AccessEvaluator evaluator = archive.evaluator(ledger);
        return steps.stream()
                .filter(step -> step.revision() > 0 && !step.after().equals(Description.EMPTY))
                .sorted(Comparator.comparing(step -> step.after().level() != Level.ITEM))
                .limit(PREVIEWS)
                .map(step -> new Preview(ledger.withInherited(step.id()), evaluator.badge(step.id())))
                .toList();
    }

    /** Saves all, or else throws a {@link ChangeRefusedException} with the errors. */
    Result applyWhole(long asOf) {
        Result result = apply(new ImportOptions(Optional.empty(), Optional.empty(), true, false), asOf);
        if (!result.summary.saved()) {
            throw new ChangeRefusedException(
                    ChangeRefusedException.Reason.INVALID,
                    result.remarks.stream()
                            .filter(remark -> remark.remark().isError())
                            .map(Diagnostic::message)
                            .toList());
        }
        return result;
    }

    @Override
    public void close() {
        entries.close();
    }
}
