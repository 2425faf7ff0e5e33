package org.sonoteca.sparql.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.InternalErrorException;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.junit.jupiter.api.Test;

/** Random queries must give what stock ARQ gives. */
class NodeIdExecutorTest {
    private static final List<String> LITERALS = List.of(
            "1",
            "2",
            "2.0",
            "2.5",
            "-3",
            "1e0",
            "'a'",
            "'ab'@en",
            "'ab'@es",
            "''",
            "true",
            "'1980-01-01'^^xsd:date",
            "'1980'^^xsd:gYear",
            "'x'^^xsd:integer");
    private static final String PREFIXES = "PREFIX : <urn:x:> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ";

    private final Random random = new Random(22);
    private int assigned;

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String variable() {
        return pick("?a", "?a", "?b", "?b", "?c", "?d");
    }

    private String anyVariable() {
        return assigned > 0 && random.nextInt(4) == 0 ? "?v" + random.nextInt(assigned) : variable();
    }

    private String resource() {
        return ":n" + random.nextInt(26);
    }

    private String constant() {
        return random.nextBoolean() ? resource() : LITERALS.get(random.nextInt(LITERALS.size()));
    }

    private String triple() {
        return (random.nextInt(7) == 0 ? resource() : variable()) + " "
                + pick(
                        ":p", ":p", ":q", ":q", ":r", ":r", ":s", ":s", ":none", "?p", ":s+", ":s*", ":p|:q", ":s/:r",
                        "^:q")
                + " " + (random.nextInt(5) == 0 ? constant() : variable()) + " . ";
    }

    private String value() {
        return pick("STR(@)", "LANG(@)", "@ + 1", "COALESCE(@, 0)", "@", "isIRI(@)")
                .replace("@", anyVariable());
    }

    private String test(int depth) {
        return switch (random.nextInt(depth > 0 ? 10 : 6)) {
            case 0 -> anyVariable() + pick(" = ", " != ", " < ", " >= ") + constant();
            case 1 -> anyVariable() + pick(" = ", " != ", " < ") + anyVariable();
            case 2 -> pick("BOUND", "!BOUND", "isIRI", "isLiteral") + "(" + anyVariable() + ")";
            case 3 -> "CONTAINS(STR(" + anyVariable() + "), '1')";
            case 4 -> anyVariable() + " IN (" + resource() + ", " + constant() + ")";
            case 5 ->
                random.nextBoolean()
                        ? value()
                        : "IF(BOUND(?c), STR(?a) < STR(?b), COALESCE(" + anyVariable() + ", ?b) IN (?a, 1))";
            case 6 -> "(" + test(depth - 1) + pick(") || (", ") && (") + test(depth - 1) + ")";
            default -> pick("EXISTS", "NOT EXISTS", "!EXISTS") + group(depth - 1);
        };
    }

    private String group(int depth) {
        StringBuilder text = new StringBuilder(" { ").append(random.nextInt(12) == 0 ? "" : triple());
        for (int parts = random.nextInt(depth > 1 ? 4 : 3); parts > 0; parts--) {
            text.append(
                    switch (random.nextInt(depth > 0 ? 14 : 6)) {
                        case 0, 1 -> "FILTER (" + test(depth) + ") ";
                        case 2 -> "BIND (" + value() + " AS ?v" + assigned++ + ") ";
                        case 6, 7 -> "OPTIONAL" + group(depth - 1);
                        case 8 -> group(depth - 1) + "UNION" + group(depth - 1);
                        case 9 -> pick("MINUS", "") + group(depth - 1);
                        case 10 ->
                            random.nextBoolean()
                                    ? "VALUES " + variable() + " { " + resource() + " " + constant() + " UNDEF } "
                                    : "{ SELECT " + pick("", "DISTINCT ") + variable() + group(depth - 1) + "} ";
                        default -> triple();
                    });
        }
        return text.append("} ").toString();
    }

    private String query() {
        assigned = 0;
        String where = group(2);
        String aggregate = pick(
                        "COUNT(*)",
                        "COUNT(@)",
                        "COUNT(DISTINCT @)",
                        "MIN(STR(@))",
                        "MAX(@)",
                        "SUM(DISTINCT STRLEN(STR(@)) + STRLEN(STR(?a)))",
                        "COUNT(DISTINCT STR(@))",
                        "SUM(STRLEN(STR(@)))",
                        "COUNT(DISTINCT *)")
                .replace("@", anyVariable());
        return switch (random.nextInt(8)) {
            case 0 -> "SELECT *" + where;
            case 6, 7 ->
                "SELECT *" + where + "ORDER BY " + pick("ASC(", "DESC(") + value() + ") " + pick("", anyVariable())
                        + pick("", " LIMIT 3", " LIMIT 5 OFFSET 2");
            case 1 -> "SELECT DISTINCT ?a " + anyVariable() + where;
            case 2 -> "SELECT (" + aggregate + " AS ?n)" + where;
            case 3 ->
                "SELECT ?a (" + aggregate + " AS ?n) (COUNT(*) AS ?all)" + where + "GROUP BY ?a " + pick("", "?b");
            case 4 -> "SELECT ?k (" + aggregate + " AS ?n)" + where + "GROUP BY (" + value() + " AS ?k)";
            default -> "SELECT ?b " + anyVariable() + where;
        };
    }

    private static List<String> rows(DatasetGraph dataset, Query query, Context context) {
        try (QueryExec execution =
                QueryExec.dataset(dataset).query(query).context(context).build()) {
            Stream<String> rows = execution.select().stream()
                    .map(row -> query.getProjectVars().stream()
                            .map(variable -> String.valueOf(row.get(variable)))
                            .toList()
                            .toString());
            return (query.hasOrderBy() ? rows : rows.sorted()).toList();
        }
    }

    /** Empty where ARQ itself fails, as it does on closing some joins, and on some variables inside EXISTS. */
    private static Optional<List<String>> tryRows(DatasetGraph dataset, Query query, Context context) {
        try {
            return Optional.of(dataset.calculateRead(() -> rows(dataset, query, context)));
        } catch (NullPointerException | InternalErrorException e) {
            return Optional.empty();
        }
    }

    @Test
    void everyQueryHasTheRowsThatStockArqGives() {
        DatasetGraph dataset = DatabaseMgr.createDatasetGraph();
        String data = IntStream.range(0, 130)
                .mapToObj(i -> resource() + pick(" :p ", " :q ", " :r ") + (i % 3 == 0 ? constant() : resource())
                        + " . " + (i % 6 == 0 ? resource() + " :s " + resource() + " . " : ""))
                .collect(Collectors.joining("", PREFIXES, ""));
        dataset.executeWrite(
                () -> RDFParser.fromString(data, Lang.TURTLE).checking(false).parse(dataset));
        AtomicLong reads = new AtomicLong();
        Context fast = ARQ.getContext().copy();
        QC.setFactory(
                fast,
                execution -> new NodeIdExecutor(execution, () -> {
                    if (reads.incrementAndGet() > 8_000) {
                        throw new QueryCancelledException();
                    }
                }));
        Context stock = ARQ.getContext().copy();
        QC.setFactory(stock, OpExecutorTDB2.OpExecFactoryTDB);
        int compared = 0;
        List<String> differing = new ArrayList<>();
        for (int i = 0; i < Integer.getInteger("queries", 1000); i++) {
            String text = query();
            Query query = QueryFactory.create(PREFIXES + text);
            reads.set(0);
            try {
                Optional<List<String>> given = tryRows(dataset, query, fast);
                if (tryRows(dataset, query, stock)
                        .filter(due -> !given.equals(Optional.of(due)))
                        .isPresent()) {
                    differing.add(text);
                }
                compared += reads.get() > 0 && !given.orElse(List.of()).isEmpty() ? 1 : 0;
            } catch (QueryCancelledException tooLarge) {
                assertThat(reads.get()).isGreaterThan(8_000);
            }
        }

        assertThat(differing.stream()
                        .sorted(Comparator.comparing(String::length))
                        .limit(12))
                .isEmpty();
        assertThat(compared).isGreaterThan(400);
    }
}
