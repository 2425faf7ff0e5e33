package org.sonoteca.server.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.Schemas;

/** Each record of an archive is valid in every format that applies to it. */
public abstract class FormatAssertions {

    protected abstract Commands commands();

    /** How many records have the format. */
    protected abstract int atLeast(String format);

    private int forEachExported(String format, Consumer<String> action) throws IOException {
        Path zip = commands().folder().resolve(format + ".zip");
        assertThat(commands()
                        .run("export", "--format", format, "--output", zip.toString())
                        .status())
                .isZero();
        try (ZipFile files = new ZipFile(zip.toFile())) {
            files.stream()
                    .parallel()
                    .forEach(file -> action.accept(Uncheck.get(
                            () -> new String(files.getInputStream(file).readAllBytes(), UTF_8))));
            return files.size();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"oai_dc", "oai_dcterms", "olac", "marc21", "unimarc", "ead"})
    void eachIsValid(String format) throws IOException {
        assertThat(forEachExported(format, Schemas::validate)).isGreaterThanOrEqualTo(atLeast(format));
    }

    @Test
    void theRdfIsRdf() throws IOException {
        assertThat(forEachExported(
                        "rdf",
                        xml -> assertThat(RDFParser.fromString(xml, Lang.RDFXML)
                                        .toGraph()
                                        .size())
                                .isGreaterThan(5)))
                .isGreaterThanOrEqualTo(atLeast("rdf"));
    }

    @Test
    void theEdmIsValidAndPassesEuropeanasShapes() throws IOException {
        Shapes shapes =
                Shapes.parse(RDFDataMgr.loadGraph(Prerequisites.shared("schemas/edm-shacl/edm_ext_shacl_shapes.ttl")
                        .toString()));
        Graph classes = RDFDataMgr.loadGraph(Prerequisites.shared("schemas/edm-shacl/edm_ext_class_definitions.ttl")
                .toString());
        Function<String, List<String>> findings = xml -> {
            Graph graph = RDFParser.fromString(xml, Lang.RDFXML).toGraph();
            classes.find().forEach(graph::add);
            for (List<Triple> types = graph.find(null, RDF.type.asNode(), null).toList(); !types.isEmpty(); ) {
                types = types.stream()
                        .flatMap(type -> classes.stream(type.getObject(), RDFS.subClassOf.asNode(), null)
                                .map(above -> Triple.create(type.getSubject(), type.getPredicate(), above.getObject())))
                        .toList();
                types.forEach(graph::add);
            }
            return ShaclValidator.get().validate(shapes, graph).getEntries().stream()
                    .map(entry ->
                            entry.severity().level().getLocalName() + " " + entry.resultPath() + " " + entry.message())
                    .toList();
        };
        AtomicReference<String> one = new AtomicReference<>();
        Set<String> found = ConcurrentHashMap.newKeySet();

        assertThat(forEachExported("edm", xml -> {
                    Schemas.validate(xml);
                    found.addAll(findings.apply(xml));
                    one.set(xml);
                }))
                .isGreaterThanOrEqualTo(atLeast("edm"));

        assertThat(found).isEmpty();
        assertThat(findings.apply(one.get().replaceFirst("<edm:rights [^>]*>", "")))
                .as("The shapes can fail.")
                .isNotEmpty();
    }
}
