package org.sonoteca.server.readiness;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.mappings.dublincore.Olac;
import org.sonoteca.mappings.dublincore.Statement;
import org.sonoteca.mappings.edm.Edm;
import org.sonoteca.mappings.edm.Rights;
import org.sonoteca.mappings.edm.Tiers;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.server.settings.Setting;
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

    /** The settings that it cares about, besides those that every harvester does. */
    List<Setting> settings() {
        return switch (this) {
            case EUROPEANA ->
                List.of(
                        Setting.CATALOGUING_LANGUAGE,
                        Setting.FALLBACK_RIGHTS,
                        Setting.DEFAULT_TYPE,
                        Setting.AGGREGATOR);
            case OLAC -> List.of(Setting.DESCRIPTION, Setting.LOCATION);
            case ISIDORE, OAI -> List.of();
        };
    }

    /** Empty for a record that is of no concern to it. */
    Optional<Assessment> assess(Dossier dossier) {
        Description record = dossier.record();
        boolean item = record.level() == Level.ITEM;
        if (!item && (this == EUROPEANA || this == OLAC)) {
            return Optional.empty();
        }
        Set<Cause> causes = EnumSet.noneOf(Cause.class);
        BiConsumer<Cause, Boolean> note = (cause, holds) -> {
            if (holds) {
                causes.add(cause);
            }
        };
        note.accept(
                Cause.NO_TITLE,
                !record.has(Fields.TITLE) || record.title().text().equals(Description.UNTITLED));
        note.accept(Cause.FAULTY_FILE, record.has(Fields.MEDIA_FAULT));
        Optional<Tiers> tiers = this == EUROPEANA ? europeana(dossier, note) : Optional.empty();
        if (this == OLAC) {
            note.accept(Cause.NO_LANGUAGE_CODE, !new Olac().applies(dossier));
        } else if (this != EUROPEANA) {
            List<Statement> statements = Statement.all(dossier);
            note.accept(
                    Cause.DATE_NOT_READ,
                    statements.stream()
                            .anyMatch(statement -> statement.type() == ValueType.DATE
                                    && !statement.value().isRead()));
            note.accept(
                    Cause.NO_DATE,
                    item && statements.stream().noneMatch(statement -> statement.type() == ValueType.DATE));
            note.accept(
                    Cause.NO_NAME,
                    item
                            && statements.stream()
                                    .noneMatch(statement -> statement.element().matches("creator|contributor")));
            note.accept(
                    Cause.NO_SET_DESCRIPTION,
                    this == ISIDORE
                            && !item
                            && dossier.all("description").isEmpty()
                            && dossier.all("abstract").isEmpty());
            note.accept(
                    Cause.IN_NO_SET,
                    this == ISIDORE && item && dossier.parents().isEmpty());
        }
        return Optional.of(new Assessment(
                record.code(),
                record.title().text(),
                dossier.page(),
                dossier.parents().values().stream()
                        .map(Description::code)
                        .findFirst()
                        .orElse(""),
                tiers.map(known -> String.valueOf(known.content())).orElse(""),
                tiers.map(known -> String.valueOf(known.metadata())).orElse(""),
                causes));
    }

    private static Optional<Tiers> europeana(Dossier dossier, BiConsumer<Cause, Boolean> note) {
        List<Edm.Obstacle> obstacles = Edm.obstacles(dossier);
        note.accept(Cause.NO_TYPE, obstacles.contains(Edm.Obstacle.TYPE));
        note.accept(Cause.TEXT_WITHOUT_LANGUAGE, obstacles.contains(Edm.Obstacle.LANGUAGE));
        note.accept(Cause.NO_RIGHTS, obstacles.contains(Edm.Obstacle.RIGHTS));
        if (!obstacles.isEmpty()) {
            return Optional.empty();
        }
        note.accept(
                dossier.all("license").isEmpty() ? Cause.NO_LICENCE : Cause.LICENCE_NOT_TAKEN,
                Rights.statedOn(dossier.record()).isEmpty());
        note.accept(Cause.TYPE_ASSUMED, dossier.statedType().isEmpty());
        Tiers tiers = Tiers.of(new Edm().write(dossier));
        note.accept(Cause.NO_MEDIA, tiers.media() < 2 && !dossier.type().equals("Text"));
        note.accept(Cause.FEW_LANGUAGE_TAGS, tiers.language() < 3);
        note.accept(Cause.FEW_ELEMENTS, tiers.enabling() < 3);
        note.accept(Cause.FEW_ENTITIES, tiers.entities() < 3);
        return Optional.of(tiers);
    }
}
