package org.sonoteca.oai;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.testing.archive.OaiPage;

/** Whatever happens between and during its visits, an incremental harvester ends with what is published. */
class HarvestModelTest {

    private static final String LIST = "verb=ListRecords&metadataPrefix=oai_dc";
    private static final List<String> GROUPS = List.of("G0", "G1", "G2");

    /** What the test believes of a record, without the product's help. An opening year of 0 is none. */
    private record Belief(String parent, String title, String place, boolean closed, int opens) {}

    private final Map<String, Belief> model = new TreeMap<>();
    private final Map<String, String> copy = new TreeMap<>();
    /** For each group, what a harvester of its set holds, by the spec that the group had when the harvester first came. */
    private final Map<String, Map<String, String>> setCopies = new TreeMap<>();

    private String setsFrom = "";
    private Random random;
    private ProviderArchive site;
    private String from = "";
    private String started;
    private OaiPage unfinished;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theHarvestersCopyEndsEqualToTheArchive(long seed, @TempDir Path folder) throws IOException {
        random = new Random(seed);
        site = new ProviderArchive(folder, "Tapes", 3);
        try {
            for (String group : GROUPS) {
                edit(group);
                setCopies.put(path(group), new TreeMap<>());
            }
            for (int step = 1; step <= 300; step++) {
                step();
                if (step % 10 == 0) {
                    compareSets();
                }
                if (step % 50 == 0) {
                    compare();
                }
            }
        } finally {
            site.close();
        }
    }

    private void step() throws IOException {
        String item = "T" + random.nextInt(15);
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> edit(item);
            case 3 -> edit(GROUPS.get(random.nextInt(3)));
            case 4 -> {
                if (model.remove(item) != null) {
                    site.delete(item);
                }
            }
            case 5 -> site.clock.advance(Duration.ofDays(random.nextInt(300)));
            case 6 -> site.clock.advance(Duration.ofSeconds(random.nextInt(5) - 1));
            case 7 -> unfinished = null;
            default -> fetchPage();
        }
    }

    private void edit(String code) throws IOException {
        int group = GROUPS.indexOf(code);
        int above = random.nextInt(group < 0 ? 4 : group + 1) - 1;
        Belief belief = new Belief(
                above < 0 ? "" : GROUPS.get(above),
                "Title " + random.nextInt(4),
                random.nextBoolean() ? "" : "Place " + random.nextInt(4),
                random.nextInt(4) == 0,
                random.nextBoolean() ? 0 : year() + random.nextInt(2));
        model.put(code, belief);
        site.save("code,level,parent,title,place,access,opens\n"
                + String.join(
                        ",",
                        code,
                        group < 0 ? "item" : "collection",
                        belief.parent,
                        belief.title,
                        belief.place,
                        belief.closed ? "closed" : "open",
                        belief.opens == 0 ? "" : String.valueOf(belief.opens)));
    }

    /** A harvest that is abandoned does not count as a visit. */
    private void fetchPage() {
        OaiPage page = unfinished == null ? OaiPage.of(site, LIST + from) : unfinished.next(site);
        if (unfinished == null) {
            started = page.text("responseDate");
        }
        take(page, copy);
        unfinished = page.token().isEmpty() ? null : page;
        if (unfinished == null) {
            from = "&from=" + started;
        }
    }

    private void compare() {
        site.archive().publish(share -> {});
        for (int harvests = 0; harvests < 2; harvests += unfinished == null ? 1 : 0) {
            fetchPage();
        }
        Map<String, String> whole = new TreeMap<>();
        OaiPage.all(site, LIST).forEach(page -> take(page, whole));

        assertThat(copy).isEqualTo(whole);
        assertThat(copy.keySet())
                .containsExactlyElementsOf(
                        model.keySet().stream().filter(this::isReleased).toList());
        copy.forEach((code, xml) -> {
            Element record = Jsoup.parse(xml, org.jsoup.parser.Parser.xmlParser());
            assertThat(record.select("dc|title").text()).isEqualTo(model.get(code).title);
            assertThat(record.select("dc|coverage").text()).isEqualTo(place(code));
        });
    }

    private void compareSets() {
        site.archive().publish(share -> {});
        String visit = OaiPage.of(site, "verb=Identify").text("responseDate");
        setCopies.forEach((spec, held) -> {
            String group = spec.replaceFirst(".*:", "");
            OaiPage.all(site, LIST + "&set=" + spec + setsFrom).forEach(page -> take(page, held));
            OaiPage.all(site, LIST + "&set=left." + group + setsFrom)
                    .forEach(page -> page.ids().forEach(held::remove));

            assertThat(held.keySet())
                    .as(spec)
                    .containsExactlyElementsOf(model.keySet().stream()
                            .filter(code -> isReleased(code)
                                    && List.of(path(code).split(":")).contains(group))
                            .toList());
        });
        setsFrom = "&from=" + visit;
    }

    private String path(String code) {
        return model.get(code).parent.isEmpty() ? code : path(model.get(code).parent) + ":" + code;
    }

    private static void take(OaiPage page, Map<String, String> into) {
        for (Element record : page.xml().select("record")) {
            into.compute(
                    OaiPage.id(record),
                    (id, old) -> record.select("header").hasAttr("status") ? null : record.outerHtml());
        }
    }

    private boolean isReleased(String code) {
        Belief belief = model.get(code);
        return belief == null
                || ((!belief.closed || (belief.opens != 0 && year() > belief.opens)) && isReleased(belief.parent));
    }

    private String place(String code) {
        Belief belief = model.get(code);
        return belief == null ? "" : belief.place.isEmpty() ? place(belief.parent) : belief.place;
    }

    private int year() {
        return LocalDate.now(site.clock).getYear();
    }
}
