package org.sonoteca.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;

/** SPARQL 1.1 Query Results JSON Format. Jena's writer handles each character singly, which took a quarter of a large query's time. */
final class JsonResultWriter {

    private JsonResultWriter() {}

    static void write(RowSet rows, OutputStream out) throws IOException {
        JsonWriter json = new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 14));
        List<Var> columns = rows.getResultVars();
        json.beginObject().name("head").beginObject().name("vars").beginArray();
        for (Var column : columns) {
            json.value(column.getVarName());
        }
        json.endArray()
                .endObject()
                .name("results")
                .beginObject()
                .name("bindings")
                .beginArray();
        while (rows.hasNext()) {
            Binding row = rows.next();
            json.beginObject();
            for (Var column : columns) {
                Node term = row.get(column);
                if (term != null) {
                    write(term, json.name(column.getVarName()));
                }
            }
            json.endObject();
        }
        json.endArray().endObject().endObject().flush();
    }

    private static void write(Node term, JsonWriter json) throws IOException {
        json.beginObject().name("type");
        if (term.isURI()) {
            json.value("uri").name("value").value(term.getURI());
        } else if (term.isBlank()) {
            json.value("bnode").name("value").value(term.getBlankNodeLabel());
        } else {
            json.value("literal").name("value").value(term.getLiteralLexicalForm());
            if (!term.getLiteralLanguage().isEmpty()) {
                json.name("xml:lang").value(term.getLiteralLanguage());
            } else if (!XSDDatatype.XSDstring.getURI().equals(term.getLiteralDatatypeURI())) {
                json.name("datatype").value(term.getLiteralDatatypeURI());
            }
        }
        json.endObject();
    }
}
