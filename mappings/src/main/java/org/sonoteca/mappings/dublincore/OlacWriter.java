package org.sonoteca.mappings.dublincore;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** OLAC 1.1: qualified Dublin Core with codes for languages, roles and kinds of speech. */
public final class OlacWriter implements MetadataFormat {

    private static final Map<String, Set<String>> CODES = ClasspathResource.rows(OlacWriter.class, "olac.txt").stream()
            .collect(groupingBy(
                    row -> row.get(0),
                    Collectors.flatMapping(row -> Stream.of(row.get(1).split(" ")), toSet())));

    private static final String VOCABULARY = "http://www.language-archives.org/vocabulary/";
    private static final Map<String, String> LISTS =
            Map.of("discourse_type", "discourse", "linguistic_type", "type", "linguistic_field", "field");

    /** Fields whose people have a role in OLAC under another name. */
    private static final Map<String, String> ROLES = Map.of(
            "collector",
            "compiler",
            "musician",
            "performer",
            "instrumentalist",
            "performer",
            "performing_group",
            "performer",
            "interviewee",
            "speaker",
            "narrator",
            "speaker",
            "storyteller",
            "speaker",
            "named_informant",
            "consultant");

    @Override
    public String prefix() {
        return "olac";
    }

    @Override
    public String label() {
        return "OLAC";
    }

    @Override
    public String namespace() {
        return "http://www.language-archives.org/OLAC/1.1/";
    }

    @Override
    public String schema(BaseUrl base) {
        return namespace() + "olac.xsd";
    }

    /** Only a language resource qualifies. */
    @Override
    public boolean applies(RecordContext recordContext) {
        return Stream.of("language", "subject_language")
                .flatMap(field -> recordContext.all(field).stream())
                .anyMatch(Value::isRead);
    }

    /** Whether a term is a code of one of OLAC's lists, which are English. */
    public static boolean isCode(String field, String term) {
        return CODES.getOrDefault(field, Set.of()).contains(term);
    }

    /** The URI of a term of one of OLAC's lists, if the field holds that list. */
    public static Optional<String> uri(String field, String term) {
        return Optional.ofNullable(LISTS.get(field))
                .filter(list -> isCode(field, code(term)))
                .map(list -> VOCABULARY + list + "#" + code(term));
    }

    /** The English label of what {@link #uri} gave. */
    public static Optional<Value> label(String uri) {
        return Optional.of(uri)
                .filter(term -> term.startsWith(VOCABULARY))
                .map(term -> new Value(term.substring(term.indexOf('#') + 1).replace('_', ' '), "en", ""));
    }

    private static String code(String term) {
        return TextFolding.fold(term).replace(' ', '_');
    }

    @Override
    public XmlBuilder write(RecordContext recordContext) {
        BaseUrl base = recordContext.archiveIdentity().base();
        XmlBuilder root = OaiDctermsWriter.container("olac:olac", this, base);
        for (DublinCoreStatement statement : DublinCoreStatement.all(recordContext)) {
            Value value = statement.value();
            String role = ROLES.getOrDefault(statement.field(), statement.field());
            String term = code(value.text());
            if (statement.type() == ValueType.LANGUAGE && value.isRead()) {
                coded(
                        root.add(
                                statement.qualifiedName(), value.text().equals(value.reading()) ? Value.of("") : value),
                        "language",
                        value.reading());
            } else if (isCode("role", role)) {
                coded(root.add("dc:contributor", value), "role", role);
            } else if (isCode(statement.field(), term)) {
                coded(root.add(statement.qualifiedName()), statement.field().replace('_', '-'), term);
            } else {
                OaiDctermsWriter.add(root, statement, base);
            }
        }
        return root.distinct();
    }

    private static void coded(XmlBuilder element, String list, String code) {
        element.set("xsi:type", "olac:" + list).set("olac:code", code);
    }
}
