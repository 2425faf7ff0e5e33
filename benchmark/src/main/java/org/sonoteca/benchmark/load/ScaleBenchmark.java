package org.sonoteca.benchmark.load;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.sonoteca.benchmark.catalogue.InventedCatalogue;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.Harvest;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.LedgerEditor;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;
import org.sonoteca.benchmark.harness.Wrk;
import org.sonoteca.repository.Archive;

/** What grows with the size of the archive, and what must not. */
public record ScaleBenchmark(SonotecaUnderTest small, SonotecaUnderTest large, Report report) {

    private static final String HEAVY =
            "SELECT * { ?a <http://purl.org/dc/terms/title> ?b . ?c <http://purl.org/dc/terms/title> ?d FILTER (STRLEN(?b) + STRLEN(?d) = 0) }";
    private static final String HUNGRY = "SELECT * { ?s ?p ?o } ORDER BY ?o";

    private record Costs(
            double lastPage, double tenChanges, double smallSet, double lastOfLarge, double restart, PageCosts pages) {}

    public void run(int runs, int edits) throws Exception {
        double smallImport = Timing.median(runs, () -> importAfresh(small));
        small.caughtUp(small.serve()).close();
        double largeImport = importAfresh(large);
        double indexing = Timing.seconds(() -> large.caughtUp(large.serve()).close());
        long database = large.disk(Archive.DATABASE);
        long graph = large.disk("graph");
        large.addTape();
        large.caughtUp(large.serve()).close();
        Costs before = costs(small);
        Costs after = costs(large);
        report.table(
                "work",
                Report.number(small.records()) + " records",
                Report.number(large.records()) + " records",
                "ratio",
                "target");
        growth("Import", smallImport, largeImport, 1.2 * large.records() / small.records());
        growth("The last OAI page", before.lastPage, after.lastPage, 1.5);
        growth("An incremental harvest of ten changes", before.tenChanges, after.tenChanges, 1.5);
        growth("A small set", before.smallSet, after.smallSet, 1.5);
        growth("A search with facets", before.pages.search(), after.pages.search(), 3);
        growth("The same, for the commonest word", before.pages.widestSearch(), after.pages.widestSearch(), 3);
        growth("That search again", before.pages.repeatedSearch(), after.pages.repeatedSearch(), 3);
        growth("An item's page", before.pages.record(), after.pages.record(), 1.5);
        growth("The page of a collection of 50", before.pages.group(), after.pages.group(), 1.5);
        growth("The home page", before.pages.home(), after.pages.home(), 1.5);
        growth("Browse", before.pages.browse(), after.pages.browse(), 1.5);
        report.row(
                "The last page of a collection with a twentieth of them",
                Report.time(before.lastOfLarge),
                Report.time(after.lastOfLarge),
                Report.number(after.lastOfLarge / before.lastOfLarge),
                "none");
        report.row(
                "A restart, until SPARQL answers",
                Report.time(before.restart),
                Report.time(after.restart),
                "",
                "in seconds, " + Report.atMost(after.restart, 15));

        report.table("at " + Report.number(large.records()) + " records", "figure");
        report.row("Starting, and making the Jena store and the index", Report.time(indexing));
        report.row(
                "Disk for each record",
                Report.number(database / 1e3 / large.records()) + " kB of database, "
                        + Report.number(graph / 1e3 / large.records()) + " kB of Jena store, "
                        + Report.number(large.disk("index") / 1e3 / large.records()) + " kB of index");
        try (ChildProcess server = large.caughtUp(large.serve())) {
            underHeavySparql();
            singleEdits(edits, graph, server);
            restriction(server);
            renewal(graph);
        }
    }

    private static double importAfresh(SonotecaUnderTest product) throws Exception {
        product.wipe();
        return Timing.seconds(() -> Timing.require(
                product.load(product.catalogue()).contains(product.records() + " added"), "The import fell short."));
    }

    private void growth(String work, double before, double after, double limit) {
        report.row(
                work,
                Report.time(before),
                Report.time(after),
                Report.number(after / before),
                Report.atMost(after / before, limit));
    }

    private static Costs costs(SonotecaUnderTest product) throws Exception {
        double restart = Timing.median(3, () -> {
            long start = System.nanoTime();
            try (ChildProcess server =
                    product.serve().until(HttpFetcher.query(product.url("/sparql"), "ASK { ?s ?p ?o }"), "true")) {
                return (System.nanoTime() - start) / 1e9;
            }
        });
        try (ChildProcess server = product.caughtUp(product.serve());
                LedgerEditor editor = new LedgerEditor(product)) {
            List<String> pages = new ArrayList<>();
            product.harvest("oai_dc").run(Integer.MAX_VALUE, (url, page) -> pages.add(url));
            // The very last may be short.
            double lastPage = cost(pages.get(pages.size() - 2));
            Harvest set = product.harvest("oai_dc&set="
                    + HttpFetcher.text(product.url("/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier="
                                    + SonotecaUnderTest.OAI_ID + InventedCatalogue.SMALL))
                            .replaceFirst("(?s).*?<setSpec>([^<]*)<.*", "$1"));
            Timing.require(
                    set.titles().size() > 40 && set.titles().size() < 60, "The small set is not what it should be.");
            Thread.sleep(2000);
            Harvest changes = product.harvest("oai_dc&from=" + Instant.now().truncatedTo(ChronoUnit.SECONDS));
            Set<String> edited = Stream.generate(editor::edit)
                    .limit(10)
                    .map(id -> SonotecaUnderTest.OAI_ID + id)
                    .collect(toSet());
            Timing.require(changes.titles().keySet().equals(edited), "The incremental harvest is not the ten changes.");
            product.caughtUp(server);
            return new Costs(
                    lastPage,
                    cost(changes.firstPage()),
                    cost(set.firstPage()),
                    cost(product.url("/records/" + InventedCatalogue.LARGE + "?page=" + product.records() / 20 / 50)),
                    restart,
                    PageCosts.of(product));
        }
    }

    private static double cost(String url) throws Exception {
        return Timing.warm(1000, 501, () -> HttpFetcher.get(url));
    }

    private void underHeavySparql() throws Exception {
        Timing.Work harvest = () -> large.harvest("oai_dc").run(100, (url, page) -> {});
        Wrk listeners = Wrk.listeners(large.file(""), large.url(""));
        double quietHarvest = Timing.warm(5, 3, harvest);
        double quietMedia = listeners.warmRate(10, 1);
        Wrk researchers = new Wrk(
                large.file(""),
                large.url(""),
                40,
                Stream.of(HEAVY, HEAVY, HEAVY, HUNGRY).map(query -> HttpFetcher.query("/sparql", query)));
        try (ChildProcess load = researchers.start(600)) {
            Thread.sleep(10_000);
            report.row(
                    "100 OAI pages, while 40 clients send endless queries",
                    Report.time(Timing.warm(0, 5, harvest)) + ", against " + Report.time(quietHarvest)
                            + " without them");
            report.row(
                    "Media ranges meanwhile",
                    Report.number(listeners.warmRate(5, 3)) + " MB/s, against " + Report.number(quietMedia));
        }
        // The queries that are under way run to their deadline.
        Thread.sleep(40_000);
    }

    private void singleEdits(int edits, long fresh, ChildProcess server) throws Exception {
        long peak = 0;
        double slowest = 0;
        double editing = 0;
        try (LedgerEditor editor = new LedgerEditor(large)) {
            for (int done = 1; done <= edits; done++) {
                AtomicReference<String> id = new AtomicReference<>();
                editing += Timing.seconds(() -> id.set(editor.edit()));
                if (done % 50 == 0) {
                    String title = HttpFetcher.query(
                            large.url("/sparql"),
                            "SELECT * { <" + SonotecaUnderTest.BASE + "/id/" + id
                                    + "> <http://purl.org/dc/terms/title> ?t }");
                    slowest = Math.max(
                            slowest,
                            Timing.seconds(() -> Timing.require(
                                    HttpFetcher.text(title).contains(editor.lastTitle()), "SPARQL missed an edit.")));
                    peak = Math.max(peak, large.disk("graph"));
                }
            }
        }
        large.caughtUp(server);
        double after = (double) large.disk("graph") / fresh;
        report.row(
                Report.number(edits) + " single edits",
                Report.time(editing / edits) + " each. A query after every 50th showed it, within "
                        + Report.time(slowest));
        report.row(
                "The Jena store then, to its fresh size",
                Report.number(after) + ", and " + Report.number((double) peak / fresh) + " at its peak; "
                        + Report.atMost(after, 3));
    }

    /** The edits and the restriction together may have bloated the store, so that the server is making another. */
    private void renewal(long fresh) throws Exception {
        long start = System.nanoTime();
        long peak = 0;
        double slowest = 0;
        String query = HttpFetcher.query(large.url("/sparql"), "ASK { ?s ?p ?o FILTER (RAND() < 2) }");
        for (long stores = 2; stores > 1; ) {
            Thread.sleep(2000);
            slowest = Math.max(
                    slowest,
                    Timing.seconds(
                            () -> Timing.require(HttpFetcher.text(query).contains("true"), "The graph is empty.")));
            peak = Math.max(peak, large.disk("graph"));
            try (Stream<Path> folders = Files.list(large.data().resolve("graph"))) {
                stores = folders.count();
            }
        }
        report.row(
                "The Jena store after that, to its fresh size",
                Report.number((double) peak / fresh) + " at its peak, and "
                        + Report.number((double) large.disk("graph") / fresh) + " after "
                        + Report.time((System.nanoTime() - start) / 1e9) + ". Queries were answered throughout, within "
                        + Report.time(slowest));
    }

    private void restriction(ChildProcess server) throws Exception {
        String members = HttpFetcher.query(
                large.url("/sparql"),
                "ASK { ?item <http://purl.org/dc/terms/isPartOf> <" + SonotecaUnderTest.BASE + "/id/"
                        + InventedCatalogue.LARGE + "> }");
        String last = large.url("/records/" + InventedCatalogue.LARGE + "-" + large.records() / 20);
        Timing.require(
                HttpFetcher.text(members).contains("true")
                        && HttpFetcher.tryText(last).isPresent(),
                "The large collection is not public.");
        Path sheet =
                Files.writeString(large.file("restrict.csv"), "code,access\n" + InventedCatalogue.LARGE + ",closed\n");
        AtomicLong bars = new AtomicLong();
        double closing = Timing.seconds(() -> bars.set(large.load(sheet)
                .lines()
                .filter(line -> line.startsWith("Publishing"))
                .count()));
        Timing.require(HttpFetcher.tryText(last).isEmpty(), "A restricted record is still shown.");
        double waiting = Timing.seconds(() -> {
            Optional<String> answer = Optional.empty();
            for (int attempt = 0; answer.isEmpty() && attempt < 200; attempt++) {
                answer = HttpFetcher.tryText(members);
            }
            Timing.require(answer.orElseThrow().contains("false"), "SPARQL showed a restricted record.");
        });
        large.caughtUp(server);
        report.row(
                "Closing the collection of " + Report.number(large.records() / 20.0),
                Report.time(closing) + ", with " + bars + " reports of progress. SPARQL made queries wait for "
                        + Report.time(waiting) + " more, and showed none of it");
    }
}
