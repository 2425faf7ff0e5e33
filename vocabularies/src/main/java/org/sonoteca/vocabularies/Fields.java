package org.sonoteca.vocabularies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.sonoteca.vocabularies.Namespaces.son;

import java.net.URLDecoder;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;

/** The declared fields. The constants are those that the code treats specially; all others are data alone. */
public final class Fields {

    private static final Node LIKE = son("like");
    private static final TurtleFile DECLARATIONS = new TurtleFile(Stream.of(
                    "identity",
                    "content",
                    "music",
                    "recording",
                    "people",
                    "crew",
                    "publication",
                    "form",
                    "rights",
                    "relations",
                    "background",
                    "record",
                    "staff",
                    "files",
                    "measured",
                    "published",
                    "terms")
            .map(block -> "fields/" + block + ".ttl")
            .toArray(String[]::new));
    private static final Map<String, Field> BY_NAME = load();

    public static final Field CODE = get("code");
    public static final Field TERM_POINT = get("term_point");
    public static final Field NOT_SAME_AS = get("not_same_as");
    public static final Field SPLIT_OFF = get("split_off");
    public static final Field NAMED_GROUP = get("named_group");
    public static final Field MEDIA_FRAGMENT = get("media_fragment");
    public static final Field ENTITY_FACT = get("entity_fact");
    public static final Field AUTHORITY_URI = get("authority_uri");
    public static final Field COORDINATES = get("coordinates");
    public static final Field LEVEL = get("level");
    public static final Field PARENT = get("parent");
    public static final Field PART_OF = get("part_of");
    public static final Field TITLE = get("title");
    public static final Field ALTERNATIVE_TITLE = get("alternative_title");
    public static final Field DESCRIPTION = get("description");
    public static final Field GENRE = get("genre");
    public static final Field DISCOURSE_TYPE = get("discourse_type");
    public static final Field RECORDED = get("recorded");
    public static final Field PLACE = get("place");
    public static final Field DURATION = get("duration");
    public static final Field START = get("start");
    public static final Field END = get("end");
    public static final Field AREA0 = get("area0");
    public static final Field CONTENT_TYPE = get("content_type");
    public static final Field MEDIA_TYPE = get("media_type");
    public static final Field CARRIER_TYPE = get("carrier_type");
    public static final Field RESOURCE_TYPE = get("resource_type");
    public static final Field FORMAT = get("format");
    public static final Field COPYRIGHTED = get("copyrighted");
    public static final Field LISTENING_NOTICE = get("listening_notice");
    public static final Field ACCESS_NOTE = get("access_note");
    public static final Field ACCESS = get("access");
    public static final Field OPENS = get("opens");
    public static final Field MOVING_WALL = get("moving_wall");
    public static final Field MEDIA = get("media");
    public static final Field RECORDING = get("recording");
    public static final Field RECORDING_NUMBER = get("recording_number");
    public static final Field DOWNLOADABLE = get("downloadable");
    public static final Field DOWNLOAD_OFFERED = get("download_offered");
    public static final Field TRANSCRIPT_CORRECTION = get("transcript_correction");
    public static final Field OAI_IDENTIFIER = get("oai_identifier");
    public static final Field OAI_SET = get("oai_set");
    public static final Field OAI_DATESTAMP = get("oai_datestamp");
    public static final Field AVAILABILITY = get("availability");
    public static final Field AREA0_DERIVED = get("area0_derived");
    public static final Field STREAM = get("stream");
    public static final Field FILE = get("file");
    public static final Field TRANSCRIPT_DIGEST = get("transcript_digest");
    public static final Field HEARD = get("heard");
    public static final Field MARKED_BY = get("marked_by");
    public static final Field OTHER_NAME = get("other_name");
    public static final Field TERM_NOTE = get("term_note");
    public static final Field BROADER = get("broader");
    public static final Field SAME_AS = get("same_as");
    public static final Field MERGED_INTO = get("merged_into");
    public static final Field MEDIA_FAULT = get("media_fault");
    public static final Field RESTRICTION = get("restriction");
    public static final Field AVAILABLE_FROM = get("available_from");
    public static final Field PLAYING_TIME = get("playing_time");
    public static final Field BYTE_SIZE = get("byte_size");
    public static final Field SEGMENT = get("segment");
    public static final Field LABEL = get("label");
    public static final Field CONTENTS = get("contents");
    public static final Field FROM_CONTENTS = get("from_contents");
    public static final Field HARVESTED_FROM = get("harvested_from");
    public static final Field HARVESTED_ON = get("harvested_on");
    public static final Field SOURCE_ACCESS = get("source_access");
    public static final Field WITHHELD = get("withheld_reason");
    public static final Field WALL_FROM = get("wall_from");
    public static final Field CONCEALED = get("concealed");
    public static final Field ARK = get("ark");
    public static final Field REPEATED_TITLE = get("repeated_title");
    public static final Field UNMAPPED_VALUE = get("unmapped_value");

    /** The fields by which a link may name a record. */
    public static final List<Field> NAMES = List.of(CODE, OAI_IDENTIFIER, get("former_address"));

    private Fields() {}

    /** All fields, in the order of their declaration. */
    public static Collection<Field> all() {
        return BY_NAME.values();
    }

    /** The kinds of entity that fields name, such as agent and place. */
    public static List<String> kinds() {
        return all().stream()
                .flatMap(field -> field.kind().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** A field that a file may give: a declared one that is not computed, or the keeper of an unmapped column. */
    public static Optional<Field> importable(String name) {
        if (name.startsWith(Field.UNMAPPED)) {
            return Optional.of(Field.unmapped(name.substring(Field.UNMAPPED.length())));
        }
        return Optional.ofNullable(BY_NAME.get(name)).filter(field -> !field.computed());
    }

    /** For names that the project's own code and data give; throws if no such field is declared. */
    public static Field get(String name) {
        return requireNonNull(BY_NAME.get(name), name);
    }

    /** The field that a stored IRI stands for. One that is not declared is kept, as private. */
    public static Field byUri(String uri) {
        String name = URLDecoder.decode(uri.substring(Namespaces.FIELD.length()), UTF_8);
        Field declared = BY_NAME.get(name);
        return declared != null ? declared : importable(name).orElseGet(() -> Field.unmapped(name));
    }

    private static Map<String, Field> load() {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Node shape : DECLARATIONS.subjects()) {
            if (shape.getURI().startsWith(Namespaces.FIELD)) {
                Field field = declaration(shape, fields.size());
                fields.put(field.name(), field);
            }
        }
        return Collections.unmodifiableMap(fields);
    }

    private static Field declaration(Node shape, int position) {
        ValueType type =
                ValueType.valueOf(text(shape, son("valueType")).orElseThrow().toUpperCase(Locale.ROOT));
        Optional<String> kind = switch (type) {
            case LANGUAGE -> Optional.of("language");
            case COUNTRY, POINT -> Optional.of("place");
            default -> text(shape, son("kind"));
        };
        return new Field(
                shape.getURI().substring(Namespaces.FIELD.length()),
                position,
                DECLARATIONS.one(shape, sh("path")).orElseThrow(),
                type,
                repetition(shape),
                text(shape, son("public")).equals(Optional.of("true")),
                DECLARATIONS.isTrue(shape, son("computed")),
                DECLARATIONS.texts(shape, sh("name")),
                DECLARATIONS.texts(ownOrLike(shape, sh("group")).orElseThrow(), RDFS.label.asNode()),
                DECLARATIONS.text(shape, sh("description")).orElse(""),
                DECLARATIONS.text(shape, son("inherits")),
                kind,
                ownOrLike(shape, son("scheme")).map(scheme -> Scheme.of(scheme.getURI())),
                DECLARATIONS.one(shape, son("asTyped")),
                ownOrLike(shape, son("also")),
                ownOrLike(shape, son("dublinCore")).map(Node::getLocalName),
                Field.Display.valueOf(
                        DECLARATIONS.text(shape, son("shownAs")).orElse("row").toUpperCase(Locale.ROOT)),
                DECLARATIONS.all(shape, SKOS.altLabel.asNode()).stream()
                        .map(Node::getLiteralLexicalForm)
                        .toList());
    }

    private static Field.Repetition repetition(Node shape) {
        if (ownOrLike(shape, sh("maxCount")).isPresent()) {
            return Field.Repetition.ONE;
        }
        return ownOrLike(shape, sh("uniqueLang")).isPresent()
                ? Field.Repetition.ONE_PER_LANGUAGE
                : Field.Repetition.MANY;
    }

    private static Optional<Node> ownOrLike(Node shape, Node property) {
        return DECLARATIONS
                .one(shape, property)
                .or(() -> DECLARATIONS.one(shape, LIKE).flatMap(model -> ownOrLike(model, property)));
    }

    private static Optional<String> text(Node shape, Node property) {
        return ownOrLike(shape, property).map(Node::getLiteralLexicalForm);
    }

    static List<Triple> triples() {
        return DECLARATIONS.triples();
    }

    private static Node sh(String name) {
        return NodeFactory.createURI(Namespaces.SHACL + name);
    }
}
