package org.sonoteca.mappings.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;

class DescriptionCodecTest {

    private static final int[] AWKWARD =
            "a é\"\\n\n\r\t\0()<>.@#'%+😀\u2028".codePoints().toArray();

    private final Random random = new Random(6);

    private String text() {
        return random.ints(random.nextInt(12), 0, AWKWARD.length)
                .mapToObj(i -> Character.toString(AWKWARD[i]))
                .collect(joining());
    }

    private Description description() {
        SortedMap<Field, List<Value>> values = new TreeMap<>();
        for (Field field : List.of(Fields.TITLE, Fields.RECORDED, Field.unmapped(text()))) {
            values.put(
                    field,
                    Stream.generate(() -> new Value(text(), random.nextBoolean() ? "" : "es-MX", text()))
                            .limit(random.nextInt(4))
                            .toList());
        }
        return new Description(values);
    }

    private static Value value(RDFNode node) {
        List<RDFNode> parts =
                node.isLiteral() ? List.of(node) : node.as(RDFList.class).asJavaList();
        return new Value(
                parts.get(0).asLiteral().getString(),
                parts.get(0).asLiteral().getLanguage(),
                parts.size() == 1 ? "" : parts.get(1).asLiteral().getString());
    }

    @Test
    void anyDescriptionComesBackWholeAndIsTheSameToATurtleParser() {
        for (int i = 0; i < 500; i++) {
            Description description = description();
            byte[] packed = DescriptionCodec.pack(description);

            SortedMap<Field, List<Value>> parsed = new TreeMap<>();
            RDFParser.fromString(new String(packed, UTF_8), Lang.TURTLE)
                    .toModel()
                    .createResource(Namespaces.FIELD)
                    .listProperties()
                    .forEach(statement -> parsed.put(
                            Fields.byUri(statement.getPredicate().getURI()),
                            statement
                                    .getList()
                                    .mapWith(DescriptionCodecTest::value)
                                    .toList()));

            assertThat(DescriptionCodec.unpack(packed)).isEqualTo(description);
            assertThat(parsed).isEqualTo(description.values());
        }
    }

    @Test
    void everyFieldCanBeStored() {
        Description all = Fields.all().stream()
                .map(field -> Description.EMPTY.with(field, Value.of(field.name())))
                .reduce(Description.EMPTY, Description::plus);

        assertThat(Fields.all()).allMatch(field -> field.uri().equals(Namespaces.FIELD + field.name()));
        assertThat(DescriptionCodec.unpack(DescriptionCodec.pack(all))).isEqualTo(all);
    }

    @Test
    void aRecordThatIsCutShortIsNotTakenForAShorterOne() {
        byte[] packed = DescriptionCodec.pack(Description.EMPTY.with(Fields.TITLE, Value.of("One \"two\"")));

        assertThatThrownBy(() -> DescriptionCodec.unpack(Arrays.copyOf(packed, packed.length - 6)))
                .hasMessageContaining("damaged");
    }
}
