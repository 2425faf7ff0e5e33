package org.sonoteca.repository.search;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.facet.FacetsConfig;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesFacetField;
import org.apache.lucene.util.BytesRef;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;
import org.sonoteca.vocabularies.ValueType;

/** Makes the index's document for a published record or entity. Raise {@link #VERSION} with any change to it. */
final class IndexDocumentBuilder {
    static final int VERSION = 3;

    static final String ID = "id";
    /** {@link #RECORD}, or the kind of an entity. */
    static final String KIND = "kind";

    static final String RECORD = "record";
    static final String TEXT = "text";
    static final String NAME = "name";
    /** An entity's whole names. */
    static final String CALLED = "called";
    /** The ids of a record's parents, and of those above the items among them; or of an entity's broader ones. */
    static final String HOLDER = "holder";
    /** The ids of the entities that a record names. */
    static final String NAMED = "named";

    /** The words of each whole name, title or code, in alphabetical order. */
    static final String SORTED_WORDS = "sorted-words";

    static final String RECORDED = "recorded";
    static final String ISSUED = "issued";
    static final String MILLIS = "millis";
    static final String BY_ID = "by-id";
    static final String BY_CODE = "by-code";
    static final String BY_TITLE = "by-title";
    static final String BY_DATE = "by-date";
    static final String BY_LOT = "by-lot";

    static final FacetsConfig FACETS = facets();

    private static final int LONGEST_KEY = 120;
    private static final Pattern LEADING_SIGNS = Pattern.compile("^[^\\p{L}\\p{N}]+");
    private static final TextMemoizer<List<String>> LANGUAGE_NAMES = new TextMemoizer<>(code -> Field.LANGUAGES.stream()
            .flatMap(language -> Languages.name(code, language).stream())
            .distinct()
            .toList());
    private static final Map<Field, List<String>> CRITERIA = Fields.all().stream()
            .collect(toMap(
                    field -> field,
                    field -> Stream.of(SearchFieldGroup.values())
                            .filter(criterion -> criterion.reads(field))
                            .map(SearchFieldGroup::word)
                            .toList()));

    private IndexDocumentBuilder() {}

    private static FacetsConfig facets() {
        FacetsConfig config = new FacetsConfig();
        for (Facet facet : Facet.values()) {
            config.setMultiValued(facet.word(), true);
            config.setDrillDownTermsIndexing(facet.word(), FacetsConfig.DrillDownTermsIndexing.FULL_PATH_ONLY);
        }
        return config;
    }

    static Document record(String id, Description record, Collection<String> holders, List<String> transcripts)
            throws IOException {
        Document document = start(id, RECORD, record.title().text());
        record.values()
                .forEach((field, values) -> values.forEach(value -> {
                    Entity.idOf(field, value)
                            .ifPresent(entity -> document.add(new StringField(NAMED, entity, Store.NO)));
                    for (String text : wordings(field, value)) {
                        document.add(new TextField(TEXT, text, Store.NO));
                        CRITERIA.getOrDefault(field, List.of())
                                .forEach(criterion -> document.add(new TextField(criterion, text, Store.NO)));
                    }
                }));
        addSortedWords(document, id, record);
        transcripts.forEach(text -> document.add(new TextField(TEXT, text, Store.NO)));
        holders.forEach(holder -> document.add(new StringField(HOLDER, holder, Store.NO)));
        for (Facet facet : Facet.values()) {
            facet.of(record).forEach(value -> document.add(new SortedSetDocValuesFacetField(facet.word(), value)));
        }
        List<Edtf> dates = DerivedSearchFields.days(record, DerivedSearchFields.dating(record))
                .toList();
        dates.forEach(days -> document.add(new IntRange(RECORDED, day(days.earliest()), day(days.latest()))));
        DerivedSearchFields.days(record, Fields.get("issued"))
                .forEach(days -> document.add(new IntRange(ISSUED, day(days.earliest()), day(days.latest()))));
        dates.stream()
                .mapToLong(days -> (days.hasStart() ? days.earliest() : days.latest()).toEpochDay())
                .min()
                .ifPresent(day -> document.add(new NumericDocValuesField(BY_DATE, day)));
        TimeFormat.of(record, Fields.PLAYING_TIME)
                .or(() -> TimeFormat.of(record, Fields.DURATION))
                .filter(time -> record.level() == Level.ITEM)
                .ifPresent(time -> document.add(new NumericDocValuesField(MILLIS, time.toMillis())));
        document.add(key(BY_CODE, record.sortKey()));
        document.add(new NumericDocValuesField(BY_LOT, id.hashCode() * 0x9E3779B97F4A7C15L));
        return FACETS.build(document);
    }

    static Document entity(Entity entity, Description described) {
        List<Value> names = entity.names();
        Document document = start(entity.id(), entity.kind(), names.get(0).text());
        names(entity.id(), described).forEach(name -> document.add(new TextField(NAME, name, Store.NO)));
        if (entity.point().isEmpty()) {
            addSortedWords(document, entity.id(), described);
        }
        Stream.concat(names.stream(), described.all(Fields.OTHER_NAME).stream())
                .filter(name -> name.text().length() <= LONGEST_KEY)
                .forEach(name -> document.add(new StringField(CALLED, called(name.text()), Store.NO)));
        described.readings(Fields.BROADER).forEach(broader -> document.add(new StringField(HOLDER, broader, Store.NO)));
        return document;
    }

    /** All that a record or an entity may be called. */
    static List<String> names(String id, Description described) {
        if (!Entity.isEntity(id)) {
            return Stream.concat(Stream.of(described.code()), described.texts(Fields.TITLE).stream())
                    .toList();
        }
        Entity entity = new Entity(id, described.all(Fields.LABEL));
        return Stream.concat(
                        Stream.concat(entity.names().stream(), described.all(Fields.OTHER_NAME).stream())
                                .map(Value::text),
                        entity.code().stream()
                                .flatMap(code -> (entity.kind().equals("language")
                                                ? LANGUAGE_NAMES.of(code)
                                                : Gazetteer.names(code))
                                        .stream()))
                .distinct()
                .toList();
    }

    private static void addSortedWords(Document document, String id, Description described) {
        names(id, described).stream()
                .filter(name -> name.length() <= NameMatcher.LONGEST)
                .forEach(name -> document.add(new StringField(SORTED_WORDS, NameMatcher.key(name), Store.NO)));
    }

    static String called(String name) {
        return SearchAnalyzer.of(name).stream().map(SearchAnalyzer.Token::word).collect(joining(" "));
    }

    private static Document start(String id, String kind, String title) {
        Document document = new Document();
        document.add(new StringField(ID, id, Store.NO));
        document.add(new StringField(KIND, kind, Store.NO));
        document.add(new SortedDocValuesField(BY_ID, new BytesRef(id)));
        document.add(
                key(BY_TITLE, LEADING_SIGNS.matcher(TextFolding.fold(title)).replaceFirst("")));
        return document;
    }

    /** The texts by which a value is found: as it was typed, and by its name if it is a code. */
    static List<String> wordings(Field field, Value value) {
        if ((field.computed() && !field.equals(Fields.ARK)) || field.name().startsWith("harvested_")) {
            return List.of();
        }
        Stream<String> names = switch (field.type()) {
            case LANGUAGE -> value.isRead() ? LANGUAGE_NAMES.of(value.reading()).stream() : Stream.of();
            case COUNTRY -> value.isRead() ? Stream.of(Countries.name(value.reading(), "en")) : Stream.of();
            case CODE ->
                ControlledTerms.byUri(value.reading()).stream()
                        .flatMap(term -> Term.LANGUAGES.stream().map(term::label));
            default -> Stream.of();
        };
        return switch (field.type()) {
            case TEXT, TERM, DATE, AREA0 -> List.of(value.text());
            case LINK -> value.isRead() || value.text().contains("://") ? List.of() : List.of(value.text());
            // A country's code, such as DE, is a common word too.
            case LANGUAGE, COUNTRY, CODE ->
                Stream.concat(
                                Stream.of(value.text())
                                        .filter(text ->
                                                !text.equals(value.reading()) || field.type() == ValueType.LANGUAGE),
                                names)
                        .distinct()
                        .toList();
            default -> List.of();
        };
    }

    static int[] day(LocalDate date) {
        return new int[] {(int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, date.toEpochDay()))};
    }

    private static SortedDocValuesField key(String field, String text) {
        return new SortedDocValuesField(field, new BytesRef(text.substring(0, Math.min(LONGEST_KEY, text.length()))));
    }
}
