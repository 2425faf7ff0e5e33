package org.sonoteca.benchmark.comparison;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.Timing;

/** Sonoteca's answers to the {@link Queries} and its times, to be set beside another engine's. */
record SparqlComparison(Map<String, List<String>> answers, Map<String, Double> seconds) {

    static SparqlComparison of(String endpoint, int runs) throws Exception {
        Queries queries = new Queries(endpoint);
        return new SparqlComparison(queries.answers(), queries.fresh(runs));
    }

    /** The time of each query goes to standard error. */
    void reportBeside(SparqlComparison fuseki, String catalogue, Report report) {
        Comparator<String> byRatio = Comparator.comparing(name -> ratio(name, fuseki));
        seconds.forEach((name, own) ->
                System.err.println(Report.time(own) + "\t" + Report.number(ratio(name, fuseki)) + "\t" + name));
        answers.forEach((name, rows) ->
                Timing.require(rows.equals(fuseki.answers.get(name)), "Fuseki gave another result for " + name + "."));
        Timing.require(
                answers.values().stream().filter(List::isEmpty).count() < answers.size() / 2,
                "Most queries found nothing.");
        report.beside(answers.size() + " SPARQL queries on " + catalogue + ", to Fuseki", total(), fuseki.total(), 0.4);
        String worst = seconds.keySet().stream().max(byRatio).orElseThrow();
        report.beside("The worst of them: " + worst, time(worst), fuseki.time(worst), 1.2);
    }

    private double ratio(String name, SparqlComparison other) {
        return time(name) / other.time(name);
    }

    private double time(String name) {
        return requireNonNull(seconds.get(name));
    }

    double total() {
        return seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
