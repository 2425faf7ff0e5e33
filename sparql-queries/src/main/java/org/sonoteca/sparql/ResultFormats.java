package org.sonoteca.sparql;

import java.io.OutputStream;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.resultset.ResultsWriter;

/** The formats of query results. The first of each list is the default. */
final class ResultFormats {

    /** @param name for the {@code format} parameter, where a client cannot send Accept */
    record Offer(String name, String mediaType, Lang lang) {}

    static final List<Offer> TABLES = List.of(
            new Offer("json", "application/sparql-results+json", ResultSetLang.RS_JSON),
            new Offer("xml", "application/sparql-results+xml", ResultSetLang.RS_XML),
            new Offer("csv", "text/csv", ResultSetLang.RS_CSV),
            new Offer("tsv", "text/tab-separated-values", ResultSetLang.RS_TSV),
            new Offer("json", "application/json", ResultSetLang.RS_JSON),
            new Offer("xml", "application/xml", ResultSetLang.RS_XML));

    private ResultFormats() {}

    static void write(QueryExecResult result, Lang lang, OutputStream out) {
        if (result.isBoolean()) {
            ResultsWriter.create().lang(lang).write(out, result.booleanResult());
        } else if (lang.equals(ResultSetLang.RS_JSON)) {
            Uncheck.run(() -> JsonResultWriter.write(result.rowSet(), out));
        } else {
            ResultsWriter.create().lang(lang).write(out, result.rowSet());
        }
    }
}
