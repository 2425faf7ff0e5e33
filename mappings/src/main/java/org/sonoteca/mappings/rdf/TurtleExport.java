package org.sonoteca.mappings.rdf;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.vocabulary.RDFS;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.area0.Area0Deriver;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.ValueType;

/** Writes whole records as Turtle, one after another: in published vocabularies, and field by field. */
public final class TurtleExport implements AutoCloseable {

    private final BaseUrl base;
    private final StreamRDF out;

    public TurtleExport(BaseUrl base, OutputStream stream) {
        this.base = base;
        Context context = RIOT.getContext().copy().set(RIOT.symTurtleDirectiveStyle, "at");
        out = StreamRDFWriter.getWriterStream(stream, RDFFormat.TURTLE_BLOCKS, context);
        out.start();
        base.prefixes().forEach(out::prefix);
        out.prefix("field", base.resolve(Namespaces.FIELD));
    }

    /** @param idOf the id of the record that a link names, if the archive holds it */
    public void write(String id, Description record, Function<String, Optional<String>> idOf) {
        SortedMap<Field, List<Value>> linked =
                new TreeMap<>(record.only(field -> !field.isUnmapped()).values());
        linked.replaceAll((field, values) -> field.type() != ValueType.LINK
                ? values
                : values.stream()
                        .map(value -> value.withReading(idOf.apply(value.text()).orElse("")))
                        .toList());
        List<Triple> triples = new ArrayList<>(RecordGraph.of(id, Area0Deriver.complete(new Description(linked))));
        triples.addAll(LosslessRdfMapper.triples(RdfNodes.resource(id), record));
        linked.forEach((field, values) -> values.forEach(value -> Entity.idOf(field, value)
                .ifPresent(entity -> triples.add(
                        Triple.create(RdfNodes.resource(entity), RDFS.label.asNode(), RdfNodes.text(value))))));
        triples.forEach(triple -> out.triple(base.resolve(triple)));
    }

    @Override
    public void close() {
        out.finish();
    }
}
