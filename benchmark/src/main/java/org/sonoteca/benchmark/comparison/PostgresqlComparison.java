package org.sonoteca.benchmark.comparison;

import java.util.List;
import org.sonoteca.benchmark.catalogue.InventedCatalogue;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.Harvest;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;

/** The same work on SQLite, on PostgreSQL with one node, and on PostgreSQL while a second node serves too. */
public record PostgresqlComparison(SonotecaUnderTest product, int runs, Report report) {
    private static final List<String> WORK =
            List.of("the first `oai_dc` harvest", "a later `oai_dc` harvest", "an item's page", "a collection's page");

    /** @param jdbcUrl that of an empty database, which is filled */
    public void run(String jdbcUrl) throws Exception {
        product.wipe();
        SonotecaUnderTest one = product.onPostgresql("one", jdbcUrl);
        SonotecaUnderTest two = product.onPostgresql("two", jdbcUrl);
        report.beside(
                "PostgreSQL, to SQLite: import of " + Report.number(product.records()) + " records",
                Timing.seconds(() -> one.load(one.catalogue())),
                Timing.seconds(() -> product.load(product.catalogue())),
                2);
        List<Double> sqlite;
        try (ChildProcess server = product.caughtUp(product.serve())) {
            sqlite = serving(product);
        }
        try (ChildProcess first = one.caughtUp(one.serve())) {
            rows("One node: ", serving(one), sqlite);
            try (ChildProcess second = two.caughtUp(two.serve())) {
                rows("The second of two nodes: ", serving(two), sqlite);
            }
        }
    }

    private void rows(String nodes, List<Double> seconds, List<Double> sqlite) {
        for (int i = 0; i < WORK.size(); i++) {
            report.beside(nodes + WORK.get(i), seconds.get(i), sqlite.get(i), 2);
        }
    }

    private List<Double> serving(SonotecaUnderTest node) throws Exception {
        Harvest harvest = node.harvest("oai_dc");
        return List.of(
                Timing.seconds(harvest::run),
                Timing.warm(1, runs, harvest::run),
                page(node, InventedCatalogue.SMALL + "-7"),
                page(node, InventedCatalogue.SMALL));
    }

    private static double page(SonotecaUnderTest node, String id) throws Exception {
        return Timing.warm(200, 101, () -> HttpFetcher.get(node.url("/records/" + id)));
    }
}
