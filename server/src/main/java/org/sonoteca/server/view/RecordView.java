package org.sonoteca.server.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.area0.Area0;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.NamedGroup;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.nmx.NmxCardWriter;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.ValueType;

/** A published record, arranged for its page. */
public final class RecordView {

    /** A field and its values. */
    public record Row(String label, List<DisplayText> values) {
        /** Whether its values are names and terms, which can run on as a line. */
        public boolean runsOn() {
            return values.size() > 1
                    && values.stream()
                            .allMatch(value ->
                                    value.text().length() <= 80 && !value.text().contains("\n"));
        }
    }

    /** The fields under one heading. */
    public record Block(String label, List<Row> rows) {}

    private static final int FEW_ROWS = 14;
    private static final Pattern COMMONS =
            Pattern.compile("https?://(?:www\\.)?creativecommons\\.org/licenses/([a-z-]+)/(\\d\\.\\d)/?");

    private final String id;
    private final Description record;
    private final Publication publication;
    private final BaseUrl base;
    private final Language language;
    private final Map<String, Description> linked;

    public RecordView(String id, Description record, Publication publication, PageContext site) {
        this.id = id;
        this.record = record;
        this.publication = publication;
        this.base = site.base();
        this.language = site.language();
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

    public DisplayText title() {
        return DisplayText.of(record.title(), "");
    }

    public List<DisplayText> otherTitles() {
        return Stream.concat(
                        record.all(Fields.TITLE).stream().skip(1),
                        values("subtitle", "parallel_title", "alternative_title"))
                .map(title -> DisplayText.of(title, ""))
                .toList();
    }

    public List<DisplayText> descriptions() {
        return values("description", "abstract")
                .map(text -> DisplayText.of(text, ""))
                .toList();
    }

    private Stream<Value> values(String... fields) {
        return Stream.of(fields).flatMap(field -> record.all(Fields.get(field)).stream());
    }

    /** The way down from the top, through each record's first parent. */
    public List<DisplayText> trail() {
        Map<String, DisplayText> trail = new LinkedHashMap<>();
        Optional<String> above = firstParent(record);
        while (above.isPresent() && !trail.containsKey(above.get())) {
            String parentId = above.get();
            Optional<Description> parent = publication.find(parentId).flatMap(PublishedResource::description);
            parent.ifPresent(found -> trail.put(parentId, DisplayText.of(found.title(), base.page(parentId))));
            above = parent.flatMap(RecordView::firstParent);
        }
        List<DisplayText> downwards = new ArrayList<>(trail.values());
        Collections.reverse(downwards);
        return downwards;
    }

    /** The statement, then its terms, each with a link to all that has it. Empty if the record has none. */
    public List<Row> area0() {
        Optional<Area0> read = record.reading(Fields.AREA0).flatMap(Area0::parse);
        String wording = Term.LANGUAGES.contains(language.code()) ? language.code() : "en";
        List<Area0.Content> contents = read.map(Area0::contents).orElse(List.of());
        return Stream.of(
                        new Row(
                                Fields.AREA0.label(language.code()),
                                record
                                        .first(Fields.AREA0)
                                        .map(typed -> read.filter(derived -> record.has(Fields.AREA0_DERIVED))
                                                .map(derived -> new DisplayText(
                                                        derived.statement(wording),
                                                        wording,
                                                        "",
                                                        language.say("record.derived")))
                                                .orElse(DisplayText.of(typed, "")))
                                        .stream()
                                        .toList()),
                        new Row(
                                language.say("facet.form"),
                                contents.stream()
                                        .map(content -> term("form", content.form())
                                                .noted(content.qualifiers().stream()
                                                        .map(language::label)
                                                        .collect(joining(" ; "))))
                                        .toList()),
                        new Row(
                                language.say("facet.media"),
                                read.stream()
                                        .flatMap(area0 -> area0.mediaTypes().stream())
                                        .map(media -> term("media", media))
                                        .toList()))
                .filter(row -> !row.values.isEmpty())
                .toList();
    }

    private DisplayText term(String facet, Term term) {
        return DisplayText.of(
                Value.of(language.label(term)),
                base + "/search?" + facet + "=" + URLEncoder.encode(term.label("en"), UTF_8));
    }

    /** Whether it was catalogued under NMX-R-002, whose card is then its proper form. */
    public boolean isCarded() {
        return NmxCardWriter.suits(record);
    }

    /** Its card at each level, or a segment's analytic card. A record under other rules has the fullest alone. */
    public List<Row> cards() {
        if (level() == Level.SEGMENT) {
            return firstParent(record).map(linked::get).stream()
                    .map(item -> card(language.say("record.analytic-card"), new NmxCardWriter(item).analytic(record)))
                    .toList();
        }
        return Stream.of(3, 2, 1)
                .limit(isCarded() ? NmxCardWriter.FULLEST : 1)
                .map(level -> card(language.say("record.card-level", level), new NmxCardWriter(record).text(level)))
                .toList();
    }

    /** The length of all in a group; empty if it is not known. */
    public String playingTime() {
        return TimeFormat.of(record, Fields.PLAYING_TIME).map(TimeFormat::clock).orElse("");
    }

    private static Row card(String label, String text) {
        return new Row(
                label,
                text.lines()
                        .map(paragraph -> new DisplayText(paragraph, "es", "", ""))
                        .toList());
    }

    public List<Row> facts() {
        return RecordRows.facts(record).stream()
                .map(field -> row(field, record.all(field)))
                .toList();
    }

    /** The other fields, under their headings. A few fields share one heading. */
    public List<Block> blocks() {
        Map<Field, Row> rows = rest(false);
        Map<String, List<Row>> blocks = new LinkedHashMap<>();
        rows.forEach((field, row) -> blocks.computeIfAbsent(
                        rows.size() <= FEW_ROWS ? language.say("record.details") : field.blockLabel(language.code()),
                        label -> new ArrayList<>())
                .add(row));
        return blocks.entrySet().stream()
                .map(block -> new Block(block.getKey(), block.getValue()))
                .toList();
    }

    public List<Row> technical() {
        return List.copyOf(rest(true).values());
    }

    private Map<Field, Row> rest(boolean isTechnical) {
        boolean inTrail = record.parents().size() == 1 && firstParent(record).isPresent();
        List<Field> facts = RecordRows.facts(record);
        Map<Field, Row> rows = new LinkedHashMap<>();
        record.only(field -> RecordRows.isShown(field)
                        && !facts.contains(field)
                        && !(inTrail && field.property().equals(Fields.PARENT.property())))
                .values()
                .forEach((field, values) -> Optional.of(values.stream()
                                .filter(value -> RecordRows.isTechnical(field, value) == isTechnical)
                                .toList())
                        .filter(some -> !some.isEmpty())
                        .ifPresent(some -> rows.put(field, row(field, some))));
        return rows;
    }

    private Row row(Field field, List<Value> values) {
        return new Row(
                field.label(language.code()),
                values.stream().map(value -> show(field, value)).distinct().toList());
    }

    private DisplayText show(Field field, Value value) {
        DisplayText plain = DisplayText.of(
                value,
                Entity.idOf(field, value)
                        .map(base::page)
                        .orElse(RdfNodes.isWebAddress(value.text()) ? value.text() : ""));
        Matcher licence = COMMONS.matcher(value.text());
        if (licence.matches()) {
            return DisplayText.of(
                    Value.of("Creative Commons " + licence.group(1).toUpperCase(Locale.ROOT) + " " + licence.group(2)),
                    value.text());
        }
        if (field.type() == ValueType.TERM && !plain.inWords().equals(plain)) {
            return plain.inWords();
        }
        NamedGroup group = new NamedGroup(value.text());
        if (field.equals(Fields.PART_OF) && NamedGroup.missingFrom(record).contains(group)) {
            return DisplayText.of(Value.of(group.name()), base.page(group.entityId()));
        }
        if (!value.isRead()) {
            return plain;
        }
        boolean isMachineForm = value.text().equals(value.reading());
        return switch (field.type()) {
            case LINK ->
                Optional.ofNullable(linked.get(value.reading()))
                        .map(target -> DisplayText.of(target.title(), base.page(value.reading())))
                        .orElse(plain);
            case LANGUAGE ->
                DisplayText.of(
                                isMachineForm
                                        ? language.language(value.reading()).orElse(value)
                                        : value,
                                plain.href())
                        .noted(value.reading());
            case COUNTRY ->
                isMachineForm ? DisplayText.of(Value.of(language.area(value.reading())), plain.href()) : plain;
            case POINT -> DisplayText.of(Value.of(value.reading()), plain.href());
            case DURATION, TIME ->
                value.text().matches("P.*|[\\d.]+")
                        ? DisplayText.of(Value.of(TimeFormat.clock(Duration.parse(value.reading()))), "")
                        : plain;
            case CODE ->
                ControlledTerms.byUri(value.reading())
                        .filter(term -> isMachineForm
                                || term.code().equals(Optional.of(value.text()))
                                || term.label("en").equals(value.text()))
                        .map(term -> term.scheme() == Scheme.RDA_CARRIER
                                ? term("carrier", term)
                                : DisplayText.of(Value.of(language.label(term)), ""))
                        .orElse(plain);
            case DATE -> DisplayText.of(Value.of(DisplayText.date(value)), "");
            case TERM ->
                NameWithRoles.of(value)
                        .map(credit -> DisplayText.of(Entity.spelling(field, value), plain.href())
                                .noted(credit.statement()))
                        .orElse(plain);
            case NUMBER ->
                field.equals(Fields.BYTE_SIZE)
                        ? DisplayText.of(Value.of(language.number(Long.parseLong(value.text()))), "")
                        : plain;

            default -> plain;
        };
    }

    private static Optional<String> firstParent(Description record) {
        return record.reading(Fields.PARENT).or(() -> record.reading(Fields.PART_OF));
    }
}
