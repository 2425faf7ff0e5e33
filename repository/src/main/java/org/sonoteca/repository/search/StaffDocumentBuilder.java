package org.sonoteca.repository.search;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.io.FilenameUtils;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.StringField;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessDecision;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.PublicDescription;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Makes the staff index's document for a record, with its private fields, within one state of the ledger. Raise {@link #VERSION} with any change to it. */
final class StaffDocumentBuilder {
    static final int VERSION = 1;

    static final String ACCESS = "access";
    /** The day on which the public gets more. */
    static final String OPENS = "opens";
    /** The next day on which a restriction on it or above it ends. Its document is then made again. */
    static final String REVIEW = "review";
    /** The names of the fields that it has or inherits. */
    static final String FILLED = "filled";
    /** The id of each entity that it names, a space, and its spelling. */
    static final String SPELLED = "spelled";

    private static final int LONGEST_NAME = 500;

    /** Shows the description, as if no restriction held. */
    private static final AccessDecision DESCRIBED =
            new AccessDecision(false, false, new TreeSet<>(), new TreeSet<>(), Optional.empty());

    private static final Description RESTRICTED = Description.EMPTY.with(Fields.RESTRICTION, Value.of("stated"));

    private final Ledger ledger;
    private final AccessEvaluator evaluator;

    StaffDocumentBuilder(Ledger ledger, AccessEvaluator evaluator) {
        this.ledger = ledger;
        this.evaluator = evaluator;
    }

    /** Differs whenever the documents of the records inside this one may differ. */
    String passedOn(String id) {
        return Ids.digest(evaluator.accessDecision(id) + " "
                + ledger.withInherited(id).only(field -> field.inherits().isPresent() || field.equals(Fields.PARENT))
                + new TreeSet<>(ledger.hierarchy().ancestors(id)) + restrictionsEnd(id));
    }

    private List<LocalDate> restrictionsEnd(String id) {
        return evaluator
                .lineage(id)
                .flatMap(above -> evaluator.accessDecision(above).reviewOn().stream())
                .sorted()
                .toList();
    }

    Document of(String id) throws IOException {
        Description typed = ledger.withInherited(id);
        Description preferred = ledger.thesaurus().preferring(typed);
        AccessDecision decision = evaluator.accessDecision(id);
        // The public form has the derived fields that the facets read.
        Description whole = PublicDescription.publicForm(
                        preferred,
                        Description.EMPTY,
                        decision.isReleased() ? decision : DESCRIBED,
                        decision.isReleased() && typed.has(Fields.MEDIA)
                                ? ledger.files(typed, Optional.of(List.of()))
                                : List.of(),
                        (field, link) -> Optional.of(link))
                .orElseThrow()
                .plus(preferred.only(field -> !field.isPublic()))
                .plus(decision.isReleased() ? Description.EMPTY : RESTRICTED);
        // Links, files and the cataloguer's own spellings are found by their words too.
        List<String> moreWords = typed.values().entrySet().stream()
                .flatMap(field -> field.getValue().stream()
                        .filter(value -> !whole.all(field.getKey()).contains(value)
                                || IndexDocumentBuilder.wordings(field.getKey(), value)
                                        .isEmpty())
                        .filter(value -> field.getKey().type() != ValueType.LEVEL
                                && field.getKey().type() != ValueType.ACCESS)
                        .map(value -> field.getKey().type() == ValueType.MEDIA
                                ? FilenameUtils.getName(value.text().replace('\0', ' '))
                                : value.text()))
                .toList();
        Document document =
                IndexDocumentBuilder.record(id, whole, ledger.hierarchy().ancestors(id), moreWords);
        document.add(new StringField(ACCESS, evaluator.badge(id).word(), Store.NO));
        whole.values().forEach((field, values) -> {
            if (!field.isUnmapped()) {
                document.add(new StringField(FILLED, field.name(), Store.NO));
            }
            values.stream()
                    .filter(value -> value.text().length() <= LONGEST_NAME)
                    .forEach(value -> Entity.idOf(field, value)
                            .ifPresent(entity -> document.add(new StringField(
                                    SPELLED,
                                    entity + " " + Entity.spelling(field, value).text(),
                                    Store.NO))));
        });
        // A change to the thesaurus finds its records by the name that they have typed.
        typed.values()
                .forEach((field, values) -> values.forEach(value -> Entity.idOf(field, value)
                        .ifPresent(entity ->
                                document.add(new StringField(IndexDocumentBuilder.NAMED, entity, Store.NO)))));
        restrictionsEnd(id).stream().findFirst().ifPresent(day -> {
            document.add(new LongPoint(REVIEW, day.toEpochDay()));
            evaluator
                    .outlook(id)
                    .changes()
                    .ifPresent(change ->
                            document.add(new LongPoint(OPENS, change.getKey().toEpochDay())));
        });
        return document;
    }
}
