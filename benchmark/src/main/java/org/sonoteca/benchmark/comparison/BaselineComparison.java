package org.sonoteca.benchmark.comparison;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.Harvest;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;
import org.sonoteca.benchmark.harness.Wrk;

/** Sonoteca and each baseline in turn, on the same catalogue. */
public final class BaselineComparison {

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
            double edm,
            long edmBytes,
            SparqlComparison queries,
            double gzipped,
            Served<Graph> turtle,
            double media) {}

    public BaselineComparison(SonotecaUnderTest product, int runs, Report report) throws IOException {
        this.product = product;
        this.baselines = new Baselines(product.file("baselines"));
        this.runs = runs;
        this.report = report;
    }

    public void run() throws Exception {
        List<Double> first = new ArrayList<>();
        List<Double> again = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            product.wipe();
            first.add(Timing.seconds(() -> expect(product.records() + " added")));
            again.add(Timing.seconds(() -> expect(product.records() + " unchanged")));
        }
        double complete = Timing.median(runs, product::importAndIndex);
        product.addTape();
        SonotecaResults own;
        try (ChildProcess server = product.caughtUp(product.serve())) {
            own = measureOwn();
        }
        double loader = Timing.median(runs, baselines::load);

        report.beside("CSV import, until harvestable, to TDB2's loader", Timing.median(first), loader, 0.6);
        report.beside("The same, until `pending` is 0", complete, loader, 1.3);
        report.beside("The same file again, to the first import", Timing.median(again), Timing.median(first), 0.5);
        harvests(own);
        sparql(own);
    }

    private void expect(String summary) throws IOException, InterruptedException {
        Timing.require(
                product.load(product.catalogue()).contains(summary), "The import did not report " + summary + ".");
    }

    private SonotecaResults measureOwn() throws Exception {
        baselines.takeDump(product);
        Files.write(
                baselines.files().resolve(SonotecaUnderTest.TAPE.substring(1)),
                HttpFetcher.get(product.url(SonotecaUnderTest.TAPE)));
        Harvest dc = product.harvest("oai_dc");
        AtomicInteger pages = new AtomicInteger();
        long dcBytes = dc.run(Integer.MAX_VALUE, (url, page) -> {
            Files.write(baselines.files().resolve(pages.get() + ".xml"), page);
            try (OutputStream out = new GZIPOutputStream(
                    Files.newOutputStream(baselines.files().resolve(pages.getAndIncrement() + ".xml.gz")))) {
                out.write(page);
            }
        });
        Served<Map<String, Set<String>>> harvest = new Served<>(dc.titles(), Timing.warm(2, runs, dc::run));
        double gzipped =
                Timing.warm(1, runs, () -> Timing.require(dc.withGzip().run() == dcBytes, "gzip gave other pages."));
        Harvest edm = product.harvest("edm");
        long rendered = edm.run();
        double cachedEdm =
                Timing.warm(1, runs, () -> Timing.require(edm.run() == rendered, "EDM changed once it was cached."));

        List<String> ids = ids(harvest.answer);
        return new SonotecaResults(
                harvest,
                dcBytes,
                pages.get(),
                cachedEdm,
                rendered,
                SparqlComparison.of(product.url("/sparql"), runs),
                gzipped,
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
            report.beside(
                    "The same, to nginx with the pages as files",
                    seconds,
                    Timing.warm(1, runs, () -> fetchPages(own)),
                    2);
            report.beside(
                    "The same with gzip, to nginx with the pages as gzipped files",
                    own.gzipped,
                    Timing.warm(1, runs, () -> fetchPages(own, "Accept-Encoding", "gzip")),
                    2);
            double dcRate = own.dcBytes / seconds / 1e6;
            faster("Full `edm` harvest, to `oai_dc`", own.edmBytes / own.edm / 1e6, dcRate, " MB/s", 0.5);
            faster(
                    "1 MB media ranges, 32 clients, to nginx",
                    own.media,
                    Wrk.listeners(product.file(""), baselines.url("")).warmRate(2, runs),
                    " MB/s",
                    0.5);
        }
    }

    private void fetchPages(SonotecaResults own, String... headers) throws IOException {
        long bytes = 0;
        for (int page = 0; page < own.pages; page++) {
            bytes += HttpFetcher.get(baselines.url("/" + page + ".xml"), headers).length;
        }
        Timing.require(bytes == own.dcBytes, "nginx gave other pages.");
    }

    private void sparql(SonotecaResults own) throws Exception {
        try (ChildProcess server = baselines.fuseki()) {
            own.queries.reportBeside(SparqlComparison.of(baselines.url("/sparql"), runs), "these records", report);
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
            report.row("The SPARQL queries, to Virtuoso", "", "not installed", "", "none");
            return;
        }
        try (ChildProcess server = baselines.virtuoso()) {
            SparqlComparison virtuoso = SparqlComparison.of(baselines.url("/sparql"), runs);
            long same = virtuoso.answers().entrySet().stream()
                    .filter(own.queries.answers().entrySet()::contains)
                    .count();
            report.row(
                    "The SPARQL queries, to Virtuoso, which gives " + same + " of the same results",
                    Report.time(own.queries.total()),
                    Report.time(virtuoso.total()),
                    Report.number(own.queries.total() / virtuoso.total()),
                    "none");
        }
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
