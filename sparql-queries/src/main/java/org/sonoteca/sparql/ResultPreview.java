package org.sonoteca.sparql;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsReader;

/**
 * The start of a query's result, for a page.
 *
 * @param total how many rows the whole has
 */
public record ResultPreview(List<String> columns, List<List<Optional<Node>>> rows, long total) {
    private static final int SHOWN = 200;

    static ResultPreview read(InputStream json) {
        RowSet result =
                ResultsReader.create().lang(ResultSetLang.RS_JSON).build().readRowSet(json);
        List<Var> columns = result.getResultVars();
        List<List<Optional<Node>>> rows = new ArrayList<>();
        long total = 0;
        for (; result.hasNext(); total++) {
            var row = result.next();
            if (total < SHOWN) {
                rows.add(columns.stream()
                        .map(column -> Optional.ofNullable(row.get(column)))
                        .toList());
            }
        }
        return new ResultPreview(Var.varNames(columns), rows, total);
    }
}
