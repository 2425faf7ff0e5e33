package org.sonoteca.benchmark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;

/** Sonoteca and each baseline in turn, on the same catalogue. */
final class BaselineComparison {

    private final SonotecaUnderTest product;
    private final Baselines baselines;
    private final int runs;
    private final Report report;

    /** What a server gave, and how fast. */
    private record Served<T>(T answer, double figure) {}

    private record SonotecaResults(
            Served<Map<String, Set<String>>> harvest,
            long dcBytes,
            int pages,
            double firstEdm,
            double edm,
            long edmBytes,
            Served<List<List<String>>> queries,
            double repeated,
            Served<Graph> turtle,
            double media) {}

    BaselineComparison(SonotecaUnderTest product, int runs, Report report) throws IOException {
        this.product = product;
        this.baselines = new Baselines(product.file("baselines"));
        this.runs = runs;
        this.report = report;
    }

    void run() throws Exception {
        List<Double> first = new ArrayList<>();
        List<Double> again = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            product.wipe();
            first.add(Timing.seconds(() -> expect(product.records() + " added")));
            again.add(Timing.seconds(() -> expect(product.records() + " unchanged")));
        }
        double complete = Timing.median(runs, this::importAndIndex);
        product.addTape();
        SonotecaResults own;
        try (ChildProcess server = product.caughtUp(product.serve())) {
            own = measureOwn();
        }
        double loader = Timing.median(runs, baselines::load);
        report.table(
                "work, at " + Report.number(product.records()) + " records", "Sonoteca", "baseline", "ratio", "target");
        slower("CSV import, until harvestable, to TDB2's loader", Timing.median(first), loader, 0.5);
        slower("The same, until `pending` is 0", complete, loader, 1.5);
        slower("The same file again, to the first import", Timing.median(again), Timing.median(first), 0.5);
        harvests(own);
        sparql(own);
    }

    private void expect(String summary) throws IOException, InterruptedException {
        Timing.require(
                product.load(product.catalogue()).contains(summary), "The import did not report " + summary + ".");
    }

    private double importAndIndex() throws IOException, InterruptedException {
        product.wipe();
        long start = System.nanoTime();
        try (ChildProcess server = product.caughtUp(product.serve(product.catalogue()))) {
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private SonotecaResults measureOwn() throws Exception {
        try (InputStream dump =
                new GZIPInputStream(new ByteArrayInputStream(HttpFetcher.get(product.url("/dump.nt.gz"))))) {
            Files.copy(dump, baselines.triples());
        }
        Files.write(
                baselines.files().resolve(SonotecaUnderTest.TAPE.substring(1)),
                HttpFetcher.get(product.url(SonotecaUnderTest.TAPE)));
        Harvest dc = product.harvest("oai_dc");
        AtomicInteger pages = new AtomicInteger();
        long dcBytes = dc.run(
                Integer.MAX_VALUE,
                (url, page) -> Files.write(baselines.files().resolve(pages.getAndIncrement() + ".xml"), page));
        Served<Map<String, Set<String>>> harvest = new Served<>(dc.titles(), Timing.warm(2, runs, dc::run));
        Harvest edm = product.harvest("edm");
        AtomicLong rendered = new AtomicLong();
        double firstEdm = Timing.seconds(() -> rendered.set(edm.run()));
        double cachedEdm = Timing.warm(
                1, runs, () -> Timing.require(edm.run() == rendered.get(), "EDM changed once it was cached."));
        Queries queries = new Queries(product.url("/sparql"));
        List<String> ids = ids(harvest.answer);
        return new SonotecaResults(
                harvest,
                dcBytes,
                pages.get(),
                firstEdm,
                cachedEdm,
                rendered.get(),
                new Served<>(queries.answers(), queries.fresh(runs)),
                queries.repeated(runs),
                descriptions(
                        product.url(""),
                        ids.stream().map(id -> "/records/" + id + ".ttl").toList()),
                Wrk.listeners(product.file(""), product.url("")).warmRate(15, runs));
    }

    /** Ten thousand items, from all over the catalogue. */
    private static List<String> ids(Map<String, Set<String>> titles) {
        List<String> ids = titles.keySet().stream()
                .map(identifier -> identifier.substring(SonotecaUnderTest.OAI_ID.length()))
                .filter(id -> id.contains("-"))
                .sorted()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(ids, new Random(1));
        return ids.subList(0, Math.min(10_000, ids.size()));
    }

    private Served<Graph> descriptions(String server, List<String> paths) throws Exception {
        Graph sample = GraphMemFactory.createDefaultGraph();
        for (String path : paths.subList(0, 100)) {
            RDFParser.fromString(HttpFetcher.text(server + path, "Accept", "text/turtle"), Lang.TURTLE)
                    .parse(sample);
        }
        return new Served<>(sample, new Wrk(product.file(""), server, 16, paths.stream()).warmRate(60, runs));
    }

    private void harvests(SonotecaResults own) throws Exception {
        double seconds = own.harvest.figure;
        try (ChildProcess server = baselines.xoai()) {
            Harvest plain = new Harvest(baselines.url("/oai"), "metadataPrefix=oai_dc");
            Timing.require(plain.titles().equals(own.harvest.answer), "XOAI gave other records or titles.");
            double xoai = Timing.warm(1, runs, plain::run);
            report.row(
                    "Full `oai_dc` harvest, times as fast as XOAI on TDB2",
                    Report.time(seconds),
                    Report.time(xoai),
                    Report.number(xoai / seconds),
                    Report.atLeast(xoai / seconds, 15));
        }
        try (ChildProcess server = baselines.nginx()) {
            double files = Timing.warm(1, runs, () -> {
                long bytes = 0;
                for (int page = 0; page < own.pages; page++) {
                    bytes += HttpFetcher.get(baselines.url("/" + page + ".xml")).length;
                }
                Timing.require(bytes == own.dcBytes, "nginx gave other pages.");
            });
            report.row(
                    "The same, to nginx with the pages as files",
                    Report.time(seconds),
                    Report.time(files),
                    Report.number(seconds / files),
                    "none");
            double dcRate = own.dcBytes / seconds / 1e6;
            faster("Full `edm` harvest, to `oai_dc`", own.edmBytes / own.edm / 1e6, dcRate, " MB/s", 0.5);
            double firstRate = own.edmBytes / own.firstEdm / 1e6;
            report.row(
                    "The first `edm` harvest, in " + Report.time(own.firstEdm),
                    Report.number(firstRate) + " MB/s",
                    Report.number(dcRate) + " MB/s",
                    Report.number(firstRate / dcRate),
                    "none");
            faster(
                    "1 MB media ranges, 32 clients, to nginx",
                    own.media,
                    Wrk.listeners(product.file(""), baselines.url("")).warmRate(2, runs),
                    " MB/s",
                    0.5);
        }
    }

    private void sparql(SonotecaResults own) throws Exception {
        Queries queries = new Queries(baselines.url("/sparql"));
        Timing.require(own.queries.answer.stream().noneMatch(List::isEmpty), "A query found nothing.");
        try (ChildProcess server = baselines.fuseki()) {
            Timing.require(queries.answers().equals(own.queries.answer), "Fuseki gave other results.");
            double fuseki = queries.fresh(runs);
            slower("Ten SPARQL queries, to Fuseki", own.queries.figure, fuseki, 1.1);
            report.row(
                    "The same, repeated, times as fast",
                    Report.time(own.repeated),
                    Report.time(fuseki),
                    Report.number(fuseki / own.repeated),
                    Report.atLeast(fuseki / own.repeated, 10));
            Served<Graph> described = descriptions(
                    baselines.url(""),
                    ids(own.harvest.answer).stream()
                            .map(id -> HttpFetcher.query(
                                    "/sparql", "DESCRIBE <" + SonotecaUnderTest.BASE + "/id/" + id + ">"))
                            .toList());
            Timing.require(
                    !described.answer.isEmpty() && described.answer.stream().allMatch(own.turtle.answer::contains),
                    "Fuseki described the records otherwise.");
            faster(
                    "A record's Turtle, 16 clients, to `DESCRIBE` on Fuseki",
                    own.turtle.figure,
                    described.figure,
                    "/s",
                    2);
        }
        if (!ChildProcess.isInstalled("virtuoso-t")) {
            report.row("Ten SPARQL queries, to Virtuoso", "", "not installed", "", "none");
            return;
        }
        try (ChildProcess server = baselines.virtuoso()) {
            Timing.require(queries.answers().equals(own.queries.answer), "Virtuoso gave other results.");
            double virtuoso = queries.fresh(runs);
            report.row(
                    "Ten SPARQL queries, to Virtuoso",
                    Report.time(own.queries.figure),
                    Report.time(virtuoso),
                    Report.number(own.queries.figure / virtuoso),
                    "none");
        }
    }

    private void slower(String work, double seconds, double baseline, double limit) {
        report.row(
                work,
                Report.time(seconds),
                Report.time(baseline),
                Report.number(seconds / baseline),
                Report.atMost(seconds / baseline, limit));
    }

    private void faster(String work, double rate, double baseline, String unit, double limit) {
        report.row(
                work,
                Report.number(rate) + unit,
                Report.number(baseline) + unit,
                Report.number(rate / baseline),
                Report.atLeast(rate / baseline, limit));
    }
}
