package org.sonoteca.vocabularies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.sparql.graph.GraphFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.testing.Prerequisites;

class FieldsTest {

    @Test
    void theCoreColumnsOfTheNativeSheetAreDeclared() {
        String core = "code level parent title description recorded duration place language subject genre collector"
                + " performer area0 access opens moving_wall license media start end private_note"
                + " confidential_informant";

        assertThat(core.split(" "))
                .allSatisfy(name -> assertThat(Fields.importable(name)).isPresent());
    }

    @Test
    void everyDeclarationIsComplete() {
        assertThat(Fields.all()).allSatisfy(field -> {
            assertThat(field.labels()).containsOnlyKeys(Field.LANGUAGES);
            assertThat(field.block()).containsOnlyKeys(Field.LANGUAGES);
            assertThat(field.type() != ValueType.TERM || field.kind().isPresent())
                    .as(field + " has a kind")
                    .isTrue();
            assertThat(field.scheme().isPresent()).isEqualTo(field.type() == ValueType.CODE);
            assertThat(field.isPublic() || field.dublinCore().isEmpty())
                    .as(field + " is not harvested")
                    .isTrue();
        });
    }

    @Test
    void notesInformantsPathsAndUnmappedColumnsArePrivate() {
        assertThat(List.of("private_note", "confidential_informant", "media", "private:title"))
                .noneMatch(name -> Fields.importable(name).orElseThrow().isPublic());
    }

    @Test
    void aStoredFieldThatIsNotDeclaredIsKeptAsPrivate() {
        assertThat(Fields.byUri(Namespaces.FIELD + "shelf").name()).isEqualTo("private:shelf");
        assertThat(Fields.byUri(Field.unmapped("Año / lugar+").uri()).name()).isEqualTo("private:Año / lugar+");
    }

    @Test
    void theDeclarationsAreShaclShapes() {
        Graph graph = GraphFactory.createDefaultGraph();
        Fields.triples().forEach(graph::add);
        for (Field field : Fields.all()) {
            Node property = NodeFactory.createURI(Namespaces.SHACL + "property");
            graph.add(Namespaces.son("Record"), property, NodeFactory.createURI(field.uri()));
        }
        graph.add(
                Namespaces.son("Record"),
                NodeFactory.createURI(Namespaces.SHACL + "targetClass"),
                Namespaces.son("Record"));

        assertThat(Shapes.parse(graph).getTargetShapes().iterator().next().getPropertyShapes())
                .hasSameSizeAs(Fields.all());
    }

    @ParameterizedTest
    @CsvSource({
        "http://id.loc.gov/vocabulary/relators/, marc-relators/relators.tsv, relators/",
        "http://rdaregistry.info/Elements/u/, rda-elements/rdau.csv, rdau:",
        "http://iflastandards.info/ns/isbd/elements/, isbd/elements.ttl, elements/"
    })
    void borrowedPropertiesExist(String namespace, String file, String prefix) throws IOException {
        String official = Files.readString(Prerequisites.shared("vocabularies/" + file));

        assertThat(Fields.all().stream()
                        .map(field -> field.property().getURI())
                        .filter(uri -> uri.startsWith(namespace)))
                .isNotEmpty()
                .allMatch(uri -> official.contains(prefix + uri.substring(namespace.length())));
    }
}
