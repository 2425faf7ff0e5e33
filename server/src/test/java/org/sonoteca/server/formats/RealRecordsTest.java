package org.sonoteca.server.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.mappings.edm.Edm;
import org.sonoteca.mappings.edm.Tiers;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.Home;
import org.sonoteca.server.Schemas;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;

/** Every real record, in every format that applies to it. */
class RealRecordsTest {
    private static Commands commands;

    @BeforeAll
    static void load(@TempDir Path folder) {
        commands = new Commands(folder, "data");
        String records = Prerequisites.shared("records").toString();
        for (String input :
                List.of("cocoon/harvest_metadata.zip", "lais", "marc", "unimarc", "ead", "pbcore", "edm", "oai")) {
            assertThat(commands.run("import", records + "/" + input).status())
                    .as(input)
                    .isZero();
        }
        assertThat(commands.run("import", records + "/sheets/minutage-phrasing.csv", "--map", "M-id=code")
                        .out())
                .contains("687 added");
        assertThat(commands.run("import", records + "/sheets/470 PDSC_minimal_metadataxls.xlsx")
                        .out())
                .contains("39 added");
    }

    private static int forEachExported(String format, Consumer<String> action) throws IOException {
        Path zip = commands.folder().resolve(format + ".zip");
        assertThat(commands.run("export", "--format", format, "--output", zip.toString())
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
    @CsvSource({"oai_dc,7900", "oai_dcterms,7900", "olac,6900", "marc21,7900", "unimarc,7900", "ead,8"})
    void eachIsValid(String format, int atLeast) throws IOException {
        assertThat(forEachExported(format, Schemas::validate)).isGreaterThanOrEqualTo(atLeast);
    }

    @Test
    void theRdfIsRdf() throws IOException {
        assertThat(forEachExported(
                        "rdf",
                        xml -> assertThat(RDFParser.fromString(xml, Lang.RDFXML)
                                        .toGraph()
                                        .size())
                                .isGreaterThan(5)))
                .isGreaterThan(7900);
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
        Set<String> found = ConcurrentHashMap.newKeySet();

        assertThat(forEachExported("edm", xml -> {
                    Schemas.validate(xml);
                    found.addAll(findings.apply(xml));
                }))
                .isGreaterThan(7800);

        assertThat(found).isEmpty();
        String one = commands.run("export", "--format", "edm", "crdo-ADY_GARCON_SOUND")
                .out();
        assertThat(findings.apply(one.replaceFirst("<edm:rights [^>]*>", "")))
                .as("The shapes can fail.")
                .isNotEmpty();
    }

    @Test
    void cocoonsSoundRecordsReachTierBOrBetter() throws IOException {
        Map<String, Integer> distribution = new TreeMap<>();
        try (Archive archive = new Archive(
                Home.in(commands.folder().resolve("data")), Settings.DEFAULTS.imprint(), Clock.systemUTC())) {
            archive.publication().forEachDossier(Settings.DEFAULTS.imprint().colophon(), dossier -> {
                if (dossier.record().code().startsWith("crdo-")
                        && dossier.record().readings(Fields.RESOURCE_TYPE).contains("http://purl.org/dc/dcmitype/Sound")
                        && new Edm().applies(dossier)) {
                    Tiers tiers = Tiers.of(new Edm().write(dossier));
                    distribution.merge(String.valueOf(tiers.metadata()), 1, Integer::sum);

                    if (tiers.language() == 3
                            && dossier.record().reading(Fields.RECORDED).isPresent()
                            && dossier.record()
                                    .reading(Fields.get("coordinates"))
                                    .isPresent()) {
                        assertThat(tiers.metadata()).as(dossier.id()).isEqualTo('C');
                    }
                }
            });
        }
        assertThat(distribution.values().stream().mapToInt(count -> count).sum())
                .isEqualTo(3377);
        assertThat(distribution.get("B") + distribution.get("C")).isGreaterThan(3377 * 95 / 100);
    }
}
