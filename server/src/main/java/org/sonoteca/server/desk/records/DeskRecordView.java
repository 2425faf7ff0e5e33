package org.sonoteca.server.desk.records;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.FileChecks;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.ledger.Thesaurus;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordView;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * A record as the ledger has it, arranged for one account.
 *
 * @param trail the way down to it
 * @param isPublic whether it has a public page
 * @param hidden for a segment: those from whom it is hidden with a closed passage or a restricted file
 * @param faults what is wrong with its files, or with its place in a recording
 */
public record DeskRecordView(
        Revision record,
        Grant grant,
        List<DisplayText> trail,
        AccessEvaluator.AccessOutlook outlook,
        boolean isPublic,
        Set<Audience> hidden,
        List<String> faults,
        List<RecordView.Block> blocks) {

    static DeskRecordView of(String id, Account account, Ledger ledger, AccessEvaluator evaluator, PageContext site) {
        Revision record = evaluator.shownTo(account, id).orElseThrow(ChangeRefusedException::missing);
        List<DisplayText> trail = new ArrayList<>();
        for (Optional<Revision> above = parent(record, account, ledger, evaluator);
                above.isPresent();
                above = parent(above.get(), account, ledger, evaluator)) {
            trail.add(
                    0,
                    DisplayText.of(
                            above.get().description().title(),
                            site.url("/desk/records/" + above.get().id())));
        }
        String language = site.language().code();
        Map<String, List<RecordView.Row>> blocks = new LinkedHashMap<>();
        Description description = record.description();
        description
                .only(field ->
                        !field.equals(Fields.CODE) && !field.equals(Fields.LEVEL) && !FileDetail.FIELDS.contains(field))
                .values()
                .forEach((field, values) -> blocks.computeIfAbsent(
                                field.blockLabel(language), label -> new ArrayList<>())
                        .add(new RecordView.Row(
                                field.label(language) + (field.isPublic() ? "" : " · " + site.say("desk.private")),
                                values.stream()
                                        .map(value -> DisplayText.of(
                                                        value,
                                                        field.type() == ValueType.LINK
                                                                ? ledger.idOf(description.target(field, value))
                                                                        .map(target ->
                                                                                site.url("/desk/records/" + target))
                                                                        .orElse("")
                                                                : "")
                                                .noted(note(
                                                        record.description(), field, value, ledger.thesaurus(), site)))
                                        .toList())));
        AccessEvaluator.AccessOutlook outlook = evaluator.outlook(id);
        return new DeskRecordView(
                record,
                evaluator.grant(account, id),
                trail,
                outlook,
                !record.deleted()
                        && outlook.toPublic() != Grant.NOTHING
                        && !evaluator.isHiddenWithRecording(id, Audience.PUBLIC),
                Stream.of(Audience.PUBLIC, Audience.MEMBER)
                        .filter(audience -> evaluator.isHiddenWithRecording(id, audience))
                        .collect(toSet()),
                Stream.concat(
                                Stream.of(id),
                                description.level() == Level.ITEM
                                        ? ledger.hierarchy().segments(id).stream()
                                        : Stream.empty())
                        .filter(any -> account.isStaff())
                        .map(one -> ledger.current(one).description())
                        .flatMap(one -> FileChecks.of(one, ledger).stream()
                                .map(fault -> one.title().text() + ", "
                                        + Fields.get(fault.getKey()).label(language) + ": "
                                        + site.word(List.of(fault.getValue().message()))
                                                .get(0)))
                        .toList(),
                blocks.entrySet().stream()
                        .map(block -> new RecordView.Block(block.getKey(), block.getValue()))
                        .toList());
    }

    /** The key of the words for what an audience gets. */
    public String share(Audience audience) {
        Grant given = audience == Audience.PUBLIC ? outlook.toPublic() : outlook.toMembers();
        return "grant."
                + (hidden.contains(audience) ? "with-recording" : given.name().toLowerCase(Locale.ROOT));
    }

    private static Optional<Revision> parent(
            Revision record, Account account, Ledger ledger, AccessEvaluator evaluator) {
        return ledger.parentIds(ledger.current(record.id()).description()).stream()
                .flatMap(id -> evaluator.shownTo(account, id).stream())
                .findFirst();
    }

    private static String note(Description record, Field field, Value value, Thesaurus thesaurus, PageContext site) {
        Value preferred = thesaurus.preferred(record, field, value);
        return preferred.equals(value)
                ? ValueFeedback.of(field, value, site.language())
                : site.say("desk.published-as", preferred.text());
    }
}
