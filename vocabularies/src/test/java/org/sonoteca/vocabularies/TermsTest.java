package org.sonoteca.vocabularies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.vocabulary.SKOS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sonoteca.testing.Prerequisites;

class TermsTest {

    @ParameterizedTest
    @CsvSource({
        "CONTENT_FORM, isbd/terms/contentform.ttl, 11",
        "TYPE, isbd/terms/contentqualification/type.ttl, 3",
        "MOTION, isbd/terms/contentqualification/motion.ttl, 2",
        "DIMENSIONALITY, isbd/terms/contentqualification/dimensionality.ttl, 2",
        "SENSORY, isbd/terms/contentqualification/sensoryspecfication.ttl, 5",
        "MEDIA_TYPE, isbd/terms/mediatype.ttl, 10",
        "RDA_CONTENT, rda-terms/RDAContentType.nt, 24",
        "RDA_MEDIA, rda-terms/RDAMediaType.nt, 8",
        "RDA_CARRIER, rda-terms/RDACarrierType.nt, 48"
    })
    void eachListHasExactlyTheOfficialTermsUnderTheirUris(Scheme scheme, String file, int size) {
        Graph official = official(file);
        List<Node> current = official.stream(Node.ANY, SKOS.inScheme.asNode(), NodeFactory.createURI(scheme.uri()))
                .map(Triple::getSubject)
                .filter(term -> labels(official, term, "en").stream().noneMatch(label -> label.contains("Deprecated")))
                .toList();

        assertThat(scheme.terms()).extracting(Term::node).hasSize(size).containsExactlyInAnyOrderElementsOf(current);
        for (Term term : scheme.terms()) {
            assertThat(labels(official, term.node(), "en")).contains(term.label("en"));
        }
    }

    @ParameterizedTest
    @CsvSource({"RDA_CONTENT, ContentType", "RDA_MEDIA, MediaType", "RDA_CARRIER, Carrier"})
    void marcCodesAreThoseOfTheOfficialMaps(Scheme scheme, String map) {
        List<Triple> matches =
                official("rda-maps/mapRDA2M21" + map + ".ttl").find().toList();

        assertThat(matches).isNotEmpty().allSatisfy(match -> {
            Term term = ControlledTerms.byUri(scheme.uri() + "/" + lastPart(match.getSubject()))
                    .orElseThrow();
            assertThat(term.code()).contains(lastPart(match.getObject()));
        });
    }

    @ParameterizedTest
    @EnumSource
    void everyTermHasThreeLabelsAndIsFoundByEachOfItsSpellings(Scheme scheme) {
        Graph published = GraphFactory.createDefaultGraph();
        ControlledTerms.triples().forEach(published::add);

        assertThat(scheme.terms()).isNotEmpty().allSatisfy(term -> {
            Term.LANGUAGES.forEach(language ->
                    assertThat(labels(published, term.node(), language)).hasSize(1));
            term.spellings()
                    .forEach(spelling -> assertThat(scheme.find(spelling.toUpperCase(Locale.ROOT)))
                            .contains(term));
        });
    }

    private static Graph official(String file) {
        return RDFParser.source(Prerequisites.shared("vocabularies/" + file))
                .checking(false)
                .toGraph();
    }

    private static List<String> labels(Graph graph, Node term, String language) {
        return graph.stream(term, SKOS.prefLabel.asNode(), Node.ANY)
                .map(Triple::getObject)
                .filter(label -> label.getLiteralLanguage().equals(language))
                .map(Node::getLiteralLexicalForm)
                .toList();
    }

    private static String lastPart(Node node) {
        return node.getURI().substring(node.getURI().lastIndexOf('/') + 1);
    }
}
