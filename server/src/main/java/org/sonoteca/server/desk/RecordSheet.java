package org.sonoteca.server.desk;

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
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.ledger.Rulings;
import org.sonoteca.repository.ledger.Thesaurus;
import org.sonoteca.server.pages.RecordView;
import org.sonoteca.server.pages.Shown;
import org.sonoteca.server.pages.Site;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * A record as the ledger has it, arranged for one account.
 *
 * @param trail the way down to it
 * @param isPublic whether it has a public page
 * @param hearing for a segment: those who get its item's recording, which restricting the segment does not cut
 */
public record RecordSheet(
        Revision record,
        Grant grant,
        List<Shown> trail,
        Rulings.Outlook outlook,
        boolean isPublic,
        Set<Audience> hearing,
        List<RecordView.Block> blocks) {

    static RecordSheet of(String id, Account account, Ledger ledger, Rulings rulings, Site site) {
        Revision record = rulings.shownTo(account, id).orElseThrow(Refusal::missing);
        List<Shown> trail = new ArrayList<>();
        for (Optional<Revision> above = parent(record, account, ledger, rulings);
                above.isPresent();
                above = parent(above.get(), account, ledger, rulings)) {
            trail.add(
                    0,
                    Shown.of(
                            above.get().description().title(),
                            site.url("/desk/records/" + above.get().id())));
        }
        String language = site.language().code();
        Map<String, List<RecordView.Row>> blocks = new LinkedHashMap<>();
        Description description = record.description();
        description
                .only(field -> !field.equals(Fields.CODE) && !field.equals(Fields.LEVEL))
                .values()
                .forEach((field, values) -> blocks.computeIfAbsent(
                                field.blockLabel(language), label -> new ArrayList<>())
                        .add(new RecordView.Row(
                                field.label(language) + (field.isPublic() ? "" : " · " + site.say("desk.private")),
                                values.stream()
                                        .map(value -> Shown.of(
                                                        value,
                                                        field.type() == ValueType.LINK
                                                                ? ledger.idOf(description.target(field, value))
                                                                        .map(target ->
                                                                                site.url("/desk/records/" + target))
                                                                        .orElse("")
                                                                : "")
                                                .noted(note(field, value, ledger.thesaurus(), site)))
                                        .toList())));
        Rulings.Outlook outlook = rulings.outlook(id);
        return new RecordSheet(
                record,
                rulings.grant(account, id),
                trail,
                outlook,
                !record.deleted() && outlook.toPublic() != Grant.NOTHING,
                Stream.of(Audience.PUBLIC, Audience.MEMBER)
                        .filter(audience -> description.level() == Level.SEGMENT
                                && ledger.parentIds(ledger.current(id).description()).stream()
                                        .anyMatch(item -> !ledger.current(item).deleted()
                                                && rulings.verdict(item).grantTo(audience) == Grant.MEDIA))
                        .collect(toSet()),
                blocks.entrySet().stream()
                        .map(block -> new RecordView.Block(block.getKey(), block.getValue()))
                        .toList());
    }

    /** The key of the words for what an audience gets. */
    public String share(Audience audience) {
        Grant given = audience == Audience.PUBLIC ? outlook.toPublic() : outlook.toMembers();
        return "grant." + given.name().toLowerCase(Locale.ROOT)
                + (given != Grant.MEDIA && hearing.contains(audience) ? "-but-heard" : "");
    }

    private static Optional<Revision> parent(Revision record, Account account, Ledger ledger, Rulings rulings) {
        return ledger.parentIds(ledger.current(record.id()).description()).stream()
                .flatMap(id -> rulings.shownTo(account, id).stream())
                .findFirst();
    }

    private static String note(Field field, Value value, Thesaurus thesaurus, Site site) {
        Value preferred = thesaurus
                .preferring(Description.EMPTY.with(field, value))
                .all(field)
                .get(0);
        return preferred.equals(value)
                ? Understood.of(field, value, site.language())
                : site.say("desk.published-as", preferred.text());
    }
}
