package org.sonoteca.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Ids;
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
    private static final List<String> HIDDEN =
            List.of("ZQX1", "ZQX2", "ZQX3", "ZQX4", "ZQX5", "ZQX6", "ZQX7", "ZQX8", "agent/" + Ids.forName("Zqx, Ana"));
    private static final List<String> SHOWN =
            List.of("OPEN", "ITEM", "MUTE", "ASK", "LATER", "agent/" + Ids.forName("Known, Eva"));
    private static final List<String> TYPES = List.of("text/html", "text/turtle", "application/ld+json", "*/*");

    private TestArchive site;
    private final Set<String> visited = new HashSet<>();
    private final Deque<String> frontier = new ArrayDeque<>();
    private final StringBuilder seen = new StringBuilder();

    @Test
    void nothingRestrictedIsOnAnyRouteOrInTheStore(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("zqx-path.wav"), "RIFF....WAVE public sound");
        Files.writeString(folder.resolve("mute.wav"), "RIFF....WAVE zqx sound");
        site = new TestArchive(folder, Map.of(Setting.OAI_PAGE_SIZE, "2"));
        try {
            plant();
            site.awaitGraph();
            site.save("code,access\nLATER,closed\n");

            // No waiting: the restriction has been acknowledged.
            check(
                    "the store",
                    site.sparql(
                            "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } UNION { ?s (!<x>)+ ?o } }",
                            "text/csv"));
            site.routes().forEach(this::addRoute);
            Stream.of("ListRecords", "ListIdentifiers")
                    .forEach(verb -> frontier.add("/oai?verb=" + verb + "&metadataPrefix=oai_dc"));
            frontier.addAll(List.of("/oai?verb=ListSets", "/oai?verb=ListMetadataFormats"));
            while (!frontier.isEmpty()) {
                visit(frontier.poll());
            }

            assertThat(seen).contains("Known, Eva", "public sound", "Ask us", "resumptionToken", "<setName>");
            assertThat(site.get("/").body()).contains("2 collections · 2 items");
        } finally {
            site.close();
        }
    }

    private void plant() throws IOException {
        String everyPrivateField = Fields.all().stream()
                .filter(field -> !field.isPublic() && field.type() == ValueType.TEXT)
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
                """);
        site.save("code," + everyPrivateField + "\nITEM," + everyPrivateField.replaceAll("[^,]+", "zqx"));
    }

    /** Fills each variable of the route with each id, and offers the ids and the marker as parameters too. */
    private void addRoute(String route) {
        for (String id : Stream.concat(HIDDEN.stream(), SHOWN.stream()).toList()) {
            String path = route.replaceAll("\\*\\*|\\{[^}]*}", id);
            Stream.of("", ".ttl", ".jsonld", ".rdf", ".nt", "?page=2", "?id=" + id, "?url=" + site.url("/id/" + id))
                    .forEach(ending -> frontier.add(path + ending));
            frontier.add("/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:sonoteca.localhost:" + id);
        }
    }

    private void visit(String path) {
        if (!visited.add(path)) {
            return;
        }
        for (String type : TYPES) {
            HttpResponse<String> response = site.get(path, "Accept", type);
            String text = check(path, response);
            Pattern.compile(Pattern.quote(site.url("")) + "(/[^\\s\"'<>#,\\]]*)")
                    .matcher(text)
                    .results()
                    .forEach(link -> frontier.add(link.group(1).replace("&amp;", "&")));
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
        assertThat(text).as(where).doesNotContainPattern(MARKER);
        seen.append(text);
        return text;
    }
}
