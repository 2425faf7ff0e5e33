package org.sonoteca.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.gdcc.xoai.serviceprovider.ServiceProvider;
import io.gdcc.xoai.serviceprovider.client.OAIClient;
import io.gdcc.xoai.serviceprovider.model.Context;
import io.gdcc.xoai.serviceprovider.parameters.ListRecordsParameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.rdf4j.repository.sparql.SPARQLRepository;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.authorities.AuthorityFileReader;
import org.sonoteca.mappings.edm.EdmWriter;
import org.sonoteca.mappings.edm.EuropeanaTiers;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.formats.FormatAssertions;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.OaiPage;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** A real archive, read back by other people's clients. */
class CocoonTest {

    private static final int RECORDS = 5_150 + 73;

    private static Path zip;
    private static TestArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        zip = Prerequisites.shared("records/cocoon/harvest_metadata.zip");
        site = new TestArchive(folder, Map.of());
        site.load(zip);
        site.awaitGraph();
    }

    @AfterAll
    static void stop() {
        if (site != null) {
            site.close();
        }
    }

    @Test
    void everyResponseIsValidAndEveryRecordComesOnce() {
        assertThat(OaiPage.all(site, "verb=ListRecords&metadataPrefix=oai_dc"))
                .flatMap(OaiPage::ids)
                .hasSize(RECORDS)
                .doesNotHaveDuplicates();
        assertThat(OaiPage.of(site, "verb=ListSets").text("setName")).contains("Fonds Katia Chirkova");
    }

    @Test
    void xoaisClientHarvestsAll() throws Exception {
        Context context = new Context()
                .withOAIClient(
                        OAIClient.newBuilder().withBaseUrl(site.url("/oai")).build())
                .withMetadataTransformer("oai_dc", Context.KnownTransformer.OAI_DC);
        Set<String> identifiers = new HashSet<>();

        new ServiceProvider(context)
                .listRecords(ListRecordsParameters.request().withMetadataPrefix("oai_dc"))
                .forEachRemaining(record -> identifiers.add(record.getHeader().getIdentifier()));

        assertThat(identifiers).hasSize(RECORDS);
    }

    @Test
    void debiansHarvesterHarvestsAll() throws Exception {
        assertThat(Pattern.compile("identifier: (oai:sonoteca\\S+)")
                        .matcher(Programs.output(
                                Prerequisites.program("oai_pmh"), "--metadataPrefix", "oai_dc", site.url("/oai")))
                        .results()
                        .map(found -> found.group(1))
                        .distinct()
                        .count())
                .isEqualTo(RECORDS);
    }

    @Test
    void rdf4jCountsTheSame() {
        SPARQLRepository endpoint = new SPARQLRepository(site.url("/sparql"));
        try (var connection = endpoint.getConnection();
                var result = connection
                        .prepareTupleQuery("SELECT (COUNT(*) AS ?n) { ?r a <" + site.url("/vocab/Record") + "> }")
                        .evaluate()) {
            assertThat(result.next().getValue("n").stringValue()).isEqualTo(String.valueOf(RECORDS));
        } finally {
            endpoint.shutDown();
        }
    }

    @Test
    void everyValueOfEveryRecordIsPublished() throws IOException {
        List<String> lost = new ArrayList<>();
        int checked = 0;
        for (Element record : sourceRecords()) {
            String id = site.archive()
                    .publication()
                    .idOf(record.selectFirst("header > identifier").text())
                    .orElseThrow();
            Description published = site.archive()
                    .publication()
                    .find(id)
                    .flatMap(PublishedResource::description)
                    .orElseThrow();
            Set<String> kept = new HashSet<>();
            published
                    .values()
                    .forEach((field, values) -> values.forEach(value -> Stream.of(
                                    value.text(),
                                    value.reading(),
                                    value.text() + " (" + field + ")",
                                    value.text().replace("http://vocab.getty.edu/tgn/", ""),
                                    field.name())
                            .forEach(form -> kept.add(TextFolding.fold(form)))));
            for (Element element : record.select("metadata > * > *")) {
                // These names say that nobody is known. They are kept as private.
                if (element.tagName().endsWith(":contributor")
                        && element.text().matches("(?i)unknown|inconnue?|\\?|\\(depositor\\)")) {
                    continue;
                }
                Stream.of(element.wholeText(), element.attr("olac:code"))
                        .map(TextCleaning::stored)
                        .map(TextFolding::fold)
                        .filter(text -> !text.isEmpty() && !kept.contains(text))
                        .forEach(text -> lost.add(id + " " + element.tagName() + " " + text));
                checked++;
            }
            if (id.hashCode() % 50 == 0) {
                Graphs.inEverySyntax(site, id);
            }
        }

        assertThat(checked).isGreaterThan(150_000);
        assertThat(lost).isEmpty();
    }

    @Test
    void aSecondImportChangesNothing() throws IOException {
        Publication.Head before = site.archive().publication().head();

        site.load(zip);

        assertThat(site.archive().publication().head()).isEqualTo(before);
    }

    @Test
    void cocoonsSoundRecordsReachTierBOrBetter() throws IOException {
        Map<String, Integer> distribution = new TreeMap<>();
        site.archive()
                .publication()
                .forEachRecordContext(Settings.DEFAULTS.publicationSettings().archiveIdentity(), recordContext -> {
                    if (recordContext.record().code().startsWith("crdo-")
                            && recordContext
                                    .record()
                                    .readings(Fields.RESOURCE_TYPE)
                                    .contains("http://purl.org/dc/dcmitype/Sound")
                            && new EdmWriter().applies(recordContext)) {
                        EuropeanaTiers tiers = EuropeanaTiers.of(new EdmWriter().write(recordContext));
                        distribution.merge(String.valueOf(tiers.metadata()), 1, Integer::sum);

                        if (tiers.language() == 3
                                && recordContext
                                        .record()
                                        .reading(Fields.RECORDED)
                                        .isPresent()
                                && recordContext
                                        .record()
                                        .reading(Fields.get("coordinates"))
                                        .isPresent()) {
                            assertThat(tiers.metadata()).as(recordContext.id()).isEqualTo('C');
                        }
                    }
                });
        assertThat(distribution.values().stream().mapToInt(count -> count).sum())
                .isEqualTo(3377);
        assertThat(distribution.get("B") + distribution.get("C")).isGreaterThan(3377 * 95 / 100);
    }

    @Nested
    class AsExported extends FormatAssertions {
        @Override
        protected Commands commands() {
            return new Commands(site.data().getParent(), "data");
        }

        @Override
        protected int atLeast(String format) {
            return Map.of("olac", 5100, "edm", 5100, "ead", 5).getOrDefault(format, RECORDS);
        }
    }

    /** These change a record, and JUnit runs them last. */
    @Nested
    class InABrowser extends BrowserVisits {
        @Override
        TestArchive site() {
            return site;
        }
    }

    private static List<Element> sourceRecords() throws IOException {
        List<Element> records = new ArrayList<>();
        try (ZipFile files = new ZipFile(zip.toFile())) {
            for (ZipEntry file : files.stream().toList()) {
                records.addAll(Jsoup.parse(files.getInputStream(file), "UTF-8", "", Parser.xmlParser())
                        .select("record"));
            }
        }
        return records;
    }

    @Test
    void nineInTenSoundRecordsGetAnArea0() {
        String query =
                "SELECT (COUNT(DISTINCT ?derived) * 100 / COUNT(DISTINCT ?sound) >= 90 AS ?enough) { ?sound <http://purl.org/dc/terms/type> <http://purl.org/dc/dcmitype/Sound>"
                        + " OPTIONAL { ?sound <http://iflastandards.info/ns/isbd/elements/P1001> ?form BIND(?sound AS ?derived) } }";
        assertThat(site.sparql(query, "text/csv").body()).contains("true");
    }

    @Test
    void glottologHasNearlyAllItsLanguages() throws IOException {
        Set<String> known = new HashSet<>();
        Path file = Prerequisites.shared("authorities/glottolog-languages.csv");
        AuthorityFileReader.read(
                new InputFile("glottolog", file, bytes -> {}), (entry, names) -> known.add(entry.code()));

        List<String> codes = site.sparql(
                        "SELECT ?code { [] a <http://purl.org/dc/terms/LinguisticSystem>; <http://www.w3.org/2004/02/skos/core#notation> ?code }",
                        "text/csv")
                .body()
                .lines()
                .skip(1)
                .toList();

        assertThat(codes.stream().filter(known::contains).count())
                .isGreaterThan(100)
                .isGreaterThanOrEqualTo(Math.round(0.95 * codes.size()));
    }
}
