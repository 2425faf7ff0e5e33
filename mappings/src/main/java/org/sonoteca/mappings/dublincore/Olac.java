package org.sonoteca.mappings.dublincore;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.xml.Tag;
import org.sonoteca.vocabularies.DataFile;
import org.sonoteca.vocabularies.ValueType;
import org.sonoteca.vocabularies.Words;

/** OLAC 1.1: qualified Dublin Core with codes for languages, roles and kinds of speech. */
public final class Olac implements MetadataFormat {

    private static final Map<String, Set<String>> CODES = DataFile.rows(Olac.class, "olac.txt").stream()
            .collect(groupingBy(
                    row -> row.get(0),
                    Collectors.flatMapping(row -> Stream.of(row.get(1).split(" ")), toSet())));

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
    public boolean applies(Dossier dossier) {
        return Stream.of("language", "subject_language")
                .flatMap(field -> dossier.all(field).stream())
                .anyMatch(Value::isRead);
    }

    /** Whether a term is a code of one of OLAC's lists, which are English. */
    public static boolean isCode(String field, String term) {
        return CODES.getOrDefault(field, Set.of()).contains(term);
    }

    @Override
    public Tag write(Dossier dossier) {
        BaseUrl base = dossier.colophon().base();
        Tag root = OaiDcterms.container("olac:olac", this, base);
        for (Statement statement : Statement.all(dossier)) {
            Value value = statement.value();
            String role = ROLES.getOrDefault(statement.field(), statement.field());
            String term = Words.fold(value.text()).replace(' ', '_');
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
                OaiDcterms.add(root, statement, base);
            }
        }
        return root.distinct();
    }

    private static void coded(Tag element, String list, String code) {
        element.set("xsi:type", "olac:" + list).set("olac:code", code);
    }
}
