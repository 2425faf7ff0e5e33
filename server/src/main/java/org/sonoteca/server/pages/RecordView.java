package org.sonoteca.server.pages;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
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
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Credit;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.mappings.nmx.Card;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.rdf.Nodes;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.Published;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Terms;
import org.sonoteca.vocabularies.ValueType;

/** A published record, arranged for its page. */
public final class RecordView {

    /** A field and its values. */
    public record Row(String label, List<Shown> values) {}

    /** The fields under one heading. */
    public record Block(String label, List<Row> rows) {}

    /** These have places of their own on the page. */
    private static final Set<Field> ABOVE = Stream.of(
                    "code",
                    "level",
                    "title",
                    "subtitle",
                    "parallel_title",
                    "alternative_title",
                    "description",
                    "abstract")
            .map(Fields::get)
            .collect(toSet());

    private final String id;
    private final Description record;
    private final Publication publication;
    private final BaseUrl base;
    private final Map<String, Description> linked;

    public RecordView(String id, Description record, Publication publication, BaseUrl base) {
        this.id = id;
        this.record = record;
        this.publication = publication;
        this.base = base;
        this.linked = publication.describe(record.values().keySet().stream()
                .filter(field -> field.type() == ValueType.LINK)
                .flatMap(field -> record.readings(field).stream())
                .toList());
    }

    public String id() {
        return id;
    }

    public String code() {
        return record.code();
    }

    public Level level() {
        return record.level();
    }

    public Shown title() {
        return Shown.of(record.title(), "");
    }

    public List<Shown> otherTitles() {
        return Stream.concat(
                        record.all(Fields.TITLE).stream().skip(1),
                        values("subtitle", "parallel_title", "alternative_title"))
                .map(title -> Shown.of(title, ""))
                .toList();
    }

    public List<Shown> descriptions() {
        return values("description", "abstract").map(text -> Shown.of(text, "")).toList();
    }

    private Stream<Value> values(String... fields) {
        return Stream.of(fields).flatMap(field -> record.all(Fields.get(field)).stream());
    }

    /** The way down from the top, through each record's first parent. */
    public List<Shown> trail() {
        Map<String, Shown> trail = new LinkedHashMap<>();
        Optional<String> above = firstParent(record);
        while (above.isPresent() && !trail.containsKey(above.get())) {
            String parentId = above.get();
            Optional<Description> parent = publication.find(parentId).flatMap(Published::description);
            parent.ifPresent(found -> trail.put(parentId, Shown.of(found.title(), base.page(parentId))));
            above = parent.flatMap(RecordView::firstParent);
        }
        List<Shown> downwards = new ArrayList<>(trail.values());
        Collections.reverse(downwards);
        return downwards;
    }

    /** For a record under NMX-R-002: its card at each level, or a segment's analytic card. */
    public List<Row> cards() {
        if (!Card.suits(record)) {
            return List.of();
        }
        if (level() == Level.SEGMENT) {
            return firstParent(record).map(linked::get).stream()
                    .map(item -> card("Analytic card", new Card(item).analytic(record)))
                    .toList();
        }
        return Stream.of(3, 2, 1)
                .map(level -> card("Level " + level, new Card(record).text(level)))
                .toList();
    }

    private static Row card(String label, String text) {
        return new Row(
                label,
                text.lines()
                        .map(paragraph -> new Shown(paragraph, "es", "", ""))
                        .toList());
    }

    public List<Block> blocks() {
        Map<String, List<Row>> blocks = new LinkedHashMap<>();
        boolean inTrail = record.parents().size() == 1 && firstParent(record).isPresent();
        record.only(field ->
                        (!field.computed() || field.type() == ValueType.NUMBER || field.equals(Fields.PLAYING_TIME))
                                && !ABOVE.contains(field)
                                && !(inTrail && field.property().equals(Fields.PARENT.property())))
                .values()
                .forEach((field, values) -> blocks.computeIfAbsent(field.blockLabel("en"), label -> new ArrayList<>())
                        .add(new Row(
                                field.label("en"),
                                values.stream()
                                        .map(value -> show(field, value))
                                        .distinct()
                                        .toList())));
        return blocks.entrySet().stream()
                .map(block -> new Block(block.getKey(), block.getValue()))
                .toList();
    }

    private Shown show(Field field, Value value) {
        Shown plain = Shown.of(
                value,
                Entity.idOf(field, value).map(base::page).orElse(Nodes.isWebAddress(value.text()) ? value.text() : ""));
        if (!value.isRead()) {
            return plain;
        }
        boolean isMachineForm = value.text().equals(value.reading());
        return switch (field.type()) {
            case LINK ->
                Optional.ofNullable(linked.get(value.reading()))
                        .map(target -> Shown.of(target.title(), base.page(value.reading())))
                        .orElse(plain);
            case LANGUAGE ->
                Shown.of(
                                isMachineForm
                                        ? Value.of(Languages.name(value.reading(), "en")
                                                .orElse(value.text()))
                                        : value,
                                plain.href())
                        .noted(value.reading());
            case COUNTRY ->
                isMachineForm ? Shown.of(Value.of(Countries.name(value.reading(), "en")), plain.href()) : plain;
            case POINT -> Shown.of(Value.of(value.reading()), plain.href());
            case DURATION, TIME ->
                value.text().matches("P.*|[\\d.]+")
                        ? Shown.of(Value.of(Times.clock(Duration.parse(value.reading()))), "")
                        : plain;
            case CODE ->
                Terms.byUri(value.reading())
                        .filter(term -> isMachineForm || term.code().equals(Optional.of(value.text())))
                        .map(term -> Shown.of(Value.of(term.label("en")), ""))
                        .orElse(plain);
            case DATE -> Shown.of(Value.of(Shown.date(value)), "");
            case TERM ->
                Credit.of(value)
                        .map(credit -> Shown.of(Entity.spelling(field, value), plain.href())
                                .noted(credit.statement()))
                        .orElse(plain);
            case NUMBER ->
                field.equals(Fields.BYTE_SIZE)
                        ? Shown.of(Value.of(String.format(Locale.ENGLISH, "%,d", Long.parseLong(value.text()))), "")
                        : plain;
            case AREA0 -> plain.noted(record.has(Fields.AREA0_DERIVED) ? "derived" : "");
            default -> plain;
        };
    }

    private static Optional<String> firstParent(Description record) {
        return record.reading(Fields.PARENT).or(() -> record.reading(Fields.PART_OF));
    }
}
