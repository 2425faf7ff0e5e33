package org.sonoteca.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetRewindable;
import org.apache.jena.sparql.resultset.ResultsCompare;
import org.junit.jupiter.api.Test;

class JsonResultWriterTest {

    @Test
    void jenaReadsEveryKindOfTermBack() throws IOException {
        RowSetRewindable rows = QueryExec.dataset(DatasetGraphFactory.empty())
                .query(
                        "SELECT ?term ?blank { VALUES ?term { <urn:x:a> 'a \"b\"\\n\\\\ 二' 'sí'@es 1.50 true '1980'^^<urn:x:year> UNDEF } BIND (BNODE() AS ?blank) }")
                .select()
                .rewindable();
        ByteArrayOutputStream json = new ByteArrayOutputStream();

        JsonResultWriter.write(rows, json);

        rows.reset();
        RowSet read =
                RowSet.adapt(ResultSetMgr.read(new ByteArrayInputStream(json.toByteArray()), ResultSetLang.RS_JSON));
        assertThat(rows.size()).isEqualTo(7);
        assertThat(ResultsCompare.equalsByTermAndOrder(rows, read)).isTrue();
    }
}
