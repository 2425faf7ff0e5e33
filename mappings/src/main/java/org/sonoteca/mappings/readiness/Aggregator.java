package org.sonoteca.mappings.readiness;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.mappings.dublincore.DublinCoreStatement;
import org.sonoteca.mappings.dublincore.OlacWriter;
import org.sonoteca.mappings.edm.EdmWriter;
import org.sonoteca.mappings.edm.EuropeanaRights;
import org.sonoteca.mappings.edm.EuropeanaTiers;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Those whom an archive may want to be harvested by, each with its rules. */
public enum Aggregator {
    EUROPEANA("Europeana", "Tiers are computed from Europeana's published rules. Europeana's own figures decide."),
    OLAC("OLAC", "A record that OLAC would refuse is left out of the olac format."),
    ISIDORE(
            "Isidore",
            "Only Isidore's use of set descriptions is confirmed. The rest is advice, and claims no conformance."),
    OAI("OAI-PMH", "Every released record has valid oai_dc.");

    private final String label;
    private final String caveat;

    Aggregator(String label, String caveat) {
        this.label = label;
        this.caveat = caveat;
    }

    public String label() {
        return label;
    }

    public String caveat() {
        return caveat;
    }

    /** Empty for a record that is of no concern to it. */
    public Optional<AggregatorAssessment> assess(RecordContext recordContext) {
        Description record = recordContext.record();
        boolean item = record.level() == Level.ITEM;
        if (!item && (this == EUROPEANA || this == OLAC)) {
            return Optional.empty();
        }
        Set<ReadinessIssue> causes = EnumSet.noneOf(ReadinessIssue.class);
        BiConsumer<ReadinessIssue, Boolean> note = (cause, holds) -> {
            if (holds) {
                causes.add(cause);
            }
        };
        note.accept(
                ReadinessIssue.NO_TITLE,
                !record.has(Fields.TITLE) || record.title().text().equals(Description.UNTITLED));
        note.accept(ReadinessIssue.FAULTY_FILE, record.has(Fields.MEDIA_FAULT));
        Optional<EuropeanaTiers> tiers = this == EUROPEANA ? europeana(recordContext, note) : Optional.empty();
        if (this == OLAC) {
            note.accept(ReadinessIssue.NO_LANGUAGE_CODE, !new OlacWriter().applies(recordContext));
        } else if (this != EUROPEANA) {
            List<DublinCoreStatement> statements = DublinCoreStatement.all(recordContext);
            note.accept(
                    ReadinessIssue.DATE_NOT_READ,
                    statements.stream()
                            .anyMatch(statement -> statement.type() == ValueType.DATE
                                    && !statement.value().isRead()));
            note.accept(
                    ReadinessIssue.NO_DATE,
                    item && statements.stream().noneMatch(statement -> statement.type() == ValueType.DATE));
            note.accept(
                    ReadinessIssue.NO_NAME,
                    item
                            && statements.stream()
                                    .noneMatch(statement -> statement.element().matches("creator|contributor")));
            note.accept(
                    ReadinessIssue.NO_SET_DESCRIPTION,
                    this == ISIDORE
                            && !item
                            && recordContext.all("description").isEmpty()
                            && recordContext.all("abstract").isEmpty());
            note.accept(
                    ReadinessIssue.IN_NO_SET,
                    this == ISIDORE && item && recordContext.parents().isEmpty());
        }
        return Optional.of(new AggregatorAssessment(
                record.code(),
                record.title().text(),
                recordContext.page(),
                recordContext.parents().values().stream()
                        .map(Description::code)
                        .findFirst()
                        .orElse(""),
                tiers.map(known -> String.valueOf(known.content())).orElse(""),
                tiers.map(known -> String.valueOf(known.metadata())).orElse(""),
                causes));
    }

    private static Optional<EuropeanaTiers> europeana(
            RecordContext recordContext, BiConsumer<ReadinessIssue, Boolean> note) {
        List<EdmWriter.Obstacle> obstacles = EdmWriter.obstacles(recordContext);
        note.accept(ReadinessIssue.NO_TYPE, obstacles.contains(EdmWriter.Obstacle.TYPE));
        note.accept(ReadinessIssue.TEXT_WITHOUT_LANGUAGE, obstacles.contains(EdmWriter.Obstacle.LANGUAGE));
        note.accept(ReadinessIssue.NO_RIGHTS, obstacles.contains(EdmWriter.Obstacle.RIGHTS));
        if (!obstacles.isEmpty()) {
            return Optional.empty();
        }
        note.accept(
                recordContext.all("license").isEmpty() ? ReadinessIssue.NO_LICENCE : ReadinessIssue.LICENCE_NOT_TAKEN,
                EuropeanaRights.statedOn(recordContext.record()).isEmpty());
        note.accept(ReadinessIssue.TYPE_ASSUMED, recordContext.statedType().isEmpty());
        EuropeanaTiers tiers = EuropeanaTiers.of(new EdmWriter().write(recordContext));
        note.accept(
                ReadinessIssue.NO_MEDIA,
                tiers.media() < 2 && !recordContext.type().equals("Text"));
        note.accept(ReadinessIssue.FEW_LANGUAGE_TAGS, tiers.language() < 3);
        note.accept(ReadinessIssue.FEW_ELEMENTS, tiers.enabling() < 3);
        note.accept(ReadinessIssue.FEW_ENTITIES, tiers.entities() < 3);
        return Optional.of(tiers);
    }
}
