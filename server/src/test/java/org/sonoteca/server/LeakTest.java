package org.sonoteca.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.published.PersistentIds;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.repository.requests.AccessRequest;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * Plants a marker in everything that is restricted, and looks for it everywhere. The routes come from the server, so a
 * new one is covered without a change here.
 */
class LeakTest {

    private static final Pattern MARKER = Pattern.compile("(?i)zqx");
    private static final List<String> HIDDEN = List.of(
            "ZQX1", "ZQX2", "ZQX3", "ZQX4", "ZQX5", "ZQX6", "ZQX7", "ZQX8", "ZQX9", "agent/" + Ids.forName("Zqx, Ana"));
    private static final List<String> SHOWN =
            List.of("OPEN", "ITEM", "MUTE", "ASK", "LATER", "agent/" + Ids.forName("Known, Eva"));
    private static final List<String> TYPES = List.of("text/html", "text/turtle", "application/ld+json", "*/*");

    private TestArchive site;
    private int gzippedPages;
    private final Set<String> visited = new HashSet<>();
    private final Deque<String> frontier = new ArrayDeque<>();
    private final StringBuilder seen = new StringBuilder();

    @Test
    void nothingRestrictedIsOnAnyRouteOrInTheStore(@TempDir Path folder) throws IOException {
        Programs.ffmpeg(
                "-f lavfi -i sine=d=1 -metadata title=zqx-tag -metadata comment=zqx-tag",
                folder.resolve("zqx-path.wav"));
        Programs.ffmpeg("-f lavfi -i sine=d=2", folder.resolve("mute.wav"));
        Programs.ffmpeg("-f lavfi -i testsrc=s=32x32 -frames:v 1", folder.resolve("mute.png"));
        Files.writeString(
                folder.resolve("zqx-path.srt"),
                "1\n00:00:00,000 --> 00:00:00,500\npublic words\n\n2\n00:00:00,800 --> 00:00:00,900\nzqx words\n");
        Files.writeString(folder.resolve("mute.srt"), "1\n00:00:00,000 --> 00:00:01,000\nzqx words\n");
        site = new TestArchive(
                folder,
                Map.of(
                        Setting.OAI_PAGE_SIZE,
                        "2",
                        Setting.ARK_NAAN,
                        "99999",
                        Setting.SETS,
                        "eva\tperformer\tKnown, Eva"));
        try {
            plant();
            site.save("code,language\nOPEN,quz\n");
            site.save(
                    "code,country,coordinates,recorded\nLATER,TV,\"-8.5, 179.2\",1931\nZQX1,TV,\"-8.6, 179.1\",1932\n");
            site.convert();
            assertThat(media("LATER")).containsOnly(200);
            site.awaitGraph();
            assertThat(site.get("/suggest?q=zq").body()).contains("Zqx, Withdrawn");
            assertThat(site.get("/map.json").body()).contains("Tuvalu", "179.2").doesNotContain("179.1");
            useTheDesk();
            site.save("code,access\nLATER,closed\n");

            // No waiting: the restriction has been acknowledged.
            check(
                    "the store",
                    site.sparql(
                            "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } UNION { ?s (!<x>)+ ?o } }",
                            "text/csv"));
            nothingIsFoundCountedOrSuggested();
            // The routes behind the gate turn the public away before they look at an id. RightsTest calls each.
            site.rules().entrySet().stream()
                    .filter(route -> route.getValue().isEmpty())
                    .map(route -> route.getKey().split(" ", 2)[1])
                    .distinct()
                    .forEach(this::addRoute);
            Stream.of("ListRecords", "ListIdentifiers")
                    .forEach(verb -> MetadataFormats.ALL.forEach(
                            format -> frontier.add("/oai?verb=" + verb + "&metadataPrefix=" + format.prefix())));
            frontier.addAll(List.of("/oai?verb=ListSets", "/oai?verb=ListMetadataFormats"));
            while (!frontier.isEmpty()) {
                visit(frontier.poll());
            }
            for (String path : visited) {
                if (path.startsWith("/oai?verb=ListRecords")) {
                    checkGzipped(path);
                }
            }
            assertThat(gzippedPages).isPositive();

            assertThat(seen)
                    .contains(
                            "Known, Eva",
                            "public words",
                            "columnsPerSecond",
                            "\"Manifest\"",
                            "#EXTINF",
                            "<iframe",
                            "Ask us",
                            "resumptionToken",
                            "<setName>",
                            "<archdesc",
                            "<edm:ProvidedCHO",
                            "<olac:olac",
                            "<urlset",
                            "<rss",
                            "erc-support",
                            "Ask for access");
            assertThat(new String(
                            new GZIPInputStream(site.send(
                                                    site.request("/dump.nt.gz"),
                                                    HttpResponse.BodyHandlers.ofInputStream())
                                            .body())
                                    .readAllBytes(),
                            UTF_8))
                    .contains("Known, Eva")
                    .doesNotContainPattern(MARKER);
            assertThat(media("LATER")).containsOnly(410);
            assertThat(Stream.of("3", "4", "4/poster.jpg", "4/download")
                            .map(file -> site.get("/media/ITEM/" + file).statusCode()))
                    .containsOnly(404);
            assertThat(Stream.concat(HIDDEN.stream(), Stream.of("MUTE")).flatMap(this::media))
                    .containsOnly(404);
            Commands commands = new Commands(folder, "data");
            Stream.concat(
                            MetadataFormats.ALL.stream().map(MetadataFormat::prefix),
                            Stream.of("marc21-iso2709", "unimarc-iso2709"))
                    .forEach(format -> assertThat(
                                    commands.run("export", "--format", format).out())
                            .contains("Known")
                            .doesNotContainPattern(MARKER));
            assertThat(commands.run("check", "--format", "csv").out())
                    .contains("ITEM")
                    .doesNotContainPattern(MARKER);
            assertThat(Jsoup.parse(site.get("/").body()).select(".figures").text())
                    .isEqualTo("2 collections 2 items 1 recording to play 1 language");
        } finally {
            site.close();
        }
    }

    /** Fills all that the desk keeps about restricted records and about people: its index, a granted request, the counts and a backup. */
    private void useTheDesk() {
        Client admin = Client.signedIn(site, "zqx", Role.ADMINISTRATOR);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin.get("/desk/find?q=zqx&access=closed").body().contains("ZQX3"));
        site.archive()
                .requests()
                .inbox()
                .add("ASK", new AccessRequest.Applicant("zqx", "zqx@example.org", "zqx", "en"), "zqx");
        assertThat(admin.post(
                                "/desk/requests/1",
                                "grant",
                                "",
                                "code",
                                "ZQX4",
                                "until",
                                "2030",
                                "consulted",
                                "zqx",
                                "answer",
                                "zqx")
                        .body())
                .contains("/desk/granted");
        site.get("/records/LATER", "User-Agent", "Mozilla/5.0", "Referer", "https://zqx.example/");
        assertThat(admin.get("/desk/usage").body()).contains("zqx.example");
        assertThat(admin.post("/desk/backups").statusCode()).isEqualTo(303);
    }

    /** Whatever is asked, the answer is the one that a word which no record ever had would get. */
    private void nothingIsFoundCountedOrSuggested() {
        for (String route : List.of(
                "/search?q=",
                "/search?in-place=",
                "/search.csv?q=",
                "/suggest?q=",
                "/suggest?list=place&q=",
                "/map.json?q=",
                "/browse/person?name=",
                "/reconcile/suggest/entity?prefix=",
                "/reconcile?queries=%7B%22q%22:%7B%22query%22:%22@%22%7D%7D",
                "/queries/search?words=")) {
            for (String word : List.of("zqx", "zq*", "zq", "zqy", "zqx+withdrawn", "withdrawm+zq")) {
                String other = word.replace("zq", "jv").replace("withdraw", "jvjvjvjv");
                assertThat(site.get(route.contains("@") ? route.replace("@", word) : route + word)
                                .body()
                                .replace("zq", "jv")
                                .replace("withdraw", "jvjvjvjv"))
                        .as(route + word)
                        .isEqualTo(site.get(route.contains("@") ? route.replace("@", other) : route + other)
                                .body());
            }
        }
        assertThat(site.get("/map.json").body()).isEqualTo("{\"countries\":[],\"points\":[]}");
        assertThat(Jsoup.parse(site.get("/search").body())
                        .select("h1, .facets li")
                        .eachText())
                .contains("4 results", "Known, Eva 1", "Plays here 1")
                .noneMatch(line -> line.matches(".*(Tuvalu|1930).*"));
    }

    /** Sound and pictures can hold no marker, so their statuses speak for them. */
    private Stream<Integer> media(String id) {
        return Stream.of(
                        "/media/@",
                        "/media/@/1",
                        "/media/@/1/waveform.json",
                        "/media/@/1/peaks-0.bin",
                        "/media/@/1/analyses.json",
                        "/media/@/1/pitch-0.bin",
                        "/annotations/@/automatic",
                        "/media/@/1/log-0-0.jpg",
                        "/media/@/2",
                        "/media/@/3",
                        "/media/@/3/poster.jpg",
                        "/iiif/@/manifest",
                        "/records/@.m3u")
                .map(path -> site.get(path.replace("@", id)).statusCode());
    }

    private void plant() throws IOException {
        String everyPrivateField = Fields.all().stream()
                .filter(field -> !field.isPublic()
                        && !field.computed()
                        && field.type() == ValueType.TEXT
                        && !field.equals(Fields.WITHHELD)
                        && (!FileDetail.FIELDS.contains(field) || field.equals(FileDetail.ORIGINAL_NAME.field())))
                .map(Field::name)
                .collect(joining(","));
        site.save("""
                code,level,parent,title,access,opens,performer,place,relation,media,zqx column
                OPEN,collection,,Open,open,,,,ZQX1,,zqx
                ITEM,item,OPEN,Item,,,"Known, Eva",,ZQX1|ZQX3,zqx-path.wav,zqx
                MUTE,item,OPEN,Described only,metadata,,,,,mute.wav,
                LATER,item,OPEN,zqx withdrawn,,,"Zqx, Withdrawn",zqx town,ITEM,mute.wav,
                ASK,collection,,Ask us,on-request,,,,,,
                ZQX1,item,OPEN,zqx,closed,,"Zqx, Ana|Known, Eva",zqx,ITEM,mute.wav,
                ZQX2,collection,,zqx,closed,,,zqx,,,
                ZQX3,item,ZQX2|OPEN,zqx,open,,"Zqx, Ana",,,mute.wav,
                ZQX4,item,ASK,zqx,open,,,,,mute.wav,
                ZQX5,item,OPEN,zqx,closed,2090,,,,mute.wav,
                ZQX6,segment,ITEM,zqx,closed,,"Zqx, Ana",,,,
                ZQX7,item,OPEN,zqx,on-request,,,,,,
                ZQX8,segment,ZQX1,zqx,,,,,,,
                """.replace("mute.wav", "mute.wav|mute.srt|mute.png")
                .replace("zqx-path.wav", "zqx-path.wav|zqx-path.srt"));
        site.save("code," + everyPrivateField + "\nITEM," + everyPrivateField.replaceAll("[^,]+", "zqx"));
        site.save("code,start,end\nZQX6,0.8,0.9\n");
        site.save(
                "code,part_of,authority_uri\nZQX1,zqx group,\"Known, Eva <https://zqx.example/1>\"\nITEM,,zqx <https://zqx.example/2>\n");
        site.save(
                "code,media,media_access,media_label,downloadable\nITEM,zqx-path.wav|zqx-path.srt|mute.srt|mute.png,||closed|metadata,||zqx|zqx,yes\n");
        site.save("code,parent,title,access,opens,Status\nZQX9,OPEN,zqx,open,2001,Sealed by zqx\n");
    }

    /** Fills each variable of the route with each id, and offers the ids and the marker as parameters too. */
    private void addRoute(String route) {
        for (String id : Stream.concat(HIDDEN.stream(), SHOWN.stream()).toList()) {
            String path = route.replaceAll("\\{kind[^}]*}", "items")
                    .replace("{*view}", "")
                    .replaceAll("\\{position.*?}}", "2")
                    .replaceAll("\\*\\*|\\{(?:[^{}]|\\{[^}]*})*}", id);
            Stream.of("", ".ttl", ".jsonld", ".rdf", ".nt", "?page=2", "?id=" + id, "?url=" + site.url("/id/" + id))
                    .filter(ending -> !ending.startsWith(".") || route.endsWith("**"))
                    .forEach(ending -> frontier.add(path + ending));
            frontier.add("/oai?verb=ListMetadataFormats&identifier=oai:old:items:" + id);
            frontier.add("/media/" + id + "/1/waveform.json");
            frontier.add("/" + PersistentIds.ark("99999", id, 0) + "?info");
            for (MetadataFormat format : MetadataFormats.ALL) {
                frontier.add("/records/" + id + "." + format.prefix() + ".xml");
                frontier.add("/oai?verb=GetRecord&metadataPrefix=" + format.prefix()
                        + "&identifier=oai:sonoteca.localhost:" + id);
            }
        }
    }

    private void visit(String path) {
        // Filters combine without end, so only the single ones are followed.
        if (path.matches("/(search|map|browse).*&.*") || !visited.add(path)) {
            return;
        }
        for (String type :
                path.matches("/(id|vocab|sparql|queries|dataset|ark|\\.well).*") ? TYPES : TYPES.subList(0, 1)) {
            HttpResponse<String> response = site.get(path, "Accept", type);
            String text = check(path, response);
            Pattern.compile(Pattern.quote(site.url("")) + "(/[^\\s\\x00\"'<>#,}\\]\\\\]*)")
                    .matcher(text.replace("{{id}}", "ITEM"))
                    .results()
                    .forEach(link ->
                            frontier.add(link.group(1).replace("&amp;", "&").replaceFirst("&(quot)?;?$", "")));
            Pattern.compile("<resumptionToken[^>]*>([^<]+)")
                    .matcher(text)
                    .results()
                    .forEach(
                            token -> frontier.add(path.replaceFirst("&.*", "") + "&resumptionToken=" + token.group(1)));
        }
    }

    private String check(String where, HttpResponse<String> response) {
        // OAI-PMH repeats the request.
        String text = response.headers().map() + " " + response.body().replaceFirst("<request [^>]*>", "");
        assertThat(response.statusCode()).as(where).isLessThan(500);
        // Three letters may come about by chance in compressed bytes.
        boolean binary = TestArchive.header(response, "Content-Type")
                .matches("audio/mpeg|image/jpeg|application/(gzip|octet-stream)");
        assertThat(text).as(where).doesNotContainPattern(binary ? Pattern.compile("zqx-") : MARKER);
        seen.append(text);
        return text;
    }

    private void checkGzipped(String path) throws IOException {
        HttpResponse<InputStream> response =
                site.send(site.request(path, "Accept-Encoding", "gzip"), HttpResponse.BodyHandlers.ofInputStream());
        boolean isGzipped = TestArchive.header(response, "Content-Encoding").equals("gzip");
        gzippedPages += isGzipped ? 1 : 0;
        try (InputStream page = isGzipped ? new GZIPInputStream(response.body()) : response.body()) {
            assertThat(new String(page.readAllBytes(), UTF_8))
                    .as(path)
                    .contains("</OAI-PMH>")
                    .doesNotContainPattern(MARKER);
        }
    }
}
