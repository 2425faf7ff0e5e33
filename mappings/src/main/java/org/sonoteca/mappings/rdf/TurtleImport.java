package org.sonoteca.mappings.rdf;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shared.JenaException;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.ValueType;

/**
 * Reads Sonoteca's own export, from its field-by-field statements. A first pass counts each record's statements, so the
 * second holds a record only until it is whole, in whatever order they come.
 */
public record TurtleImport(MediaCellResolver media) implements CatalogueFormatReader {

    private static final String FIELD = "/vocab/field/";
    private static final Set<FieldColumn> STATED =
            FieldColumn.whole(Fields.all().stream().filter(field -> !field.computed()));

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        String start = source.start();
        if (!start.contains(FIELD) || !start.matches("(?is)(#[^\n]*+\\s++)*+(@?prefix|@?base|<https?:).*")) {
            return Optional.empty();
        }
        Map<String, Integer> awaited = new HashMap<>();
        parse(source, false, triple -> awaited.merge(owner(triple), 1, Integer::sum));
        Map<String, List<Triple>> open = new HashMap<>();
        parse(source, true, triple -> {
            List<Triple> triples = open.computeIfAbsent(owner(triple), unused -> new ArrayList<>());
            triples.add(triple);
            if (triples.size() == awaited.getOrDefault(owner(triple), 0)) {
                open.remove(owner(triple));
                // Each record is an origin of its own, since Turtle has no rows.
                record(
                        triples,
                        source,
                        new EntryBuilder(new SourcePosition(source.name() + " <" + owner(triple) + ">", 0), entrySink));
            }
        });
        return Optional.of("Sonoteca's Turtle export");
    }

    private static String owner(Triple triple) {
        return triple.getSubject().getURI().replaceFirst("#v\\d+$", "");
    }

    private void record(List<Triple> triples, InputFile source, EntryBuilder draft) {
        Description stored;
        try {
            stored = LosslessRdfMapper.description(triples);
        } catch (UnsupportedOperationException | IllegalArgumentException | JenaException e) {
            draft.report("", Remark.error("value-incomplete"));
            draft.reject();
            return;
        }
        stored.values()
                .forEach((field, values) -> values.forEach(value -> {
                    String text = TextCleaning.stored(value.text());
                    FieldColumn column = new FieldColumn(
                            field.computed() ? Field.unmapped(field.name()) : field,
                            TextCleaning.languageTag(value.language()).orElse(""));
                    Value tidy = new Value(text, column.language(), value.reading());
                    if (column.field().type() == ValueType.MEDIA) {
                        draft.add(
                                field.name(),
                                field,
                                media.find(source, text, remark -> draft.report(field.name(), remark.about(text))));
                    } else if (!text.isEmpty() && ValueReader.isPossible(column.field(), tidy)) {
                        draft.add(field.name(), column.field(), tidy);
                    } else {
                        draft.read(field.name(), column, text, ValueReader.NATIVE);
                    }
                }));
        draft.finish(ImportEntry.Kind.ROW, STATED, Set.of());
    }

    /** Hands over the statements that the ledger has, with their stored properties. */
    private static void parse(InputFile source, boolean counted, Consumer<Triple> action) throws IOException {
        try (InputStream in = counted ? source.openCounted() : source.open()) {
            RDFParser.source(in)
                    .lang(Lang.TURTLE)
                    .base(Namespaces.LOCAL)
                    .checking(false)
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .parse(new StreamRDFBase() {
                        @Override
                        public void triple(Triple triple) {
                            String property = triple.getPredicate().getURI();
                            boolean isDetail = triple.getSubject().isURI()
                                    && triple.getSubject().getURI().matches(".*#v\\d+");
                            if (triple.getSubject().isURI() && (isDetail || property.contains(FIELD))) {
                                action.accept(Triple.create(
                                        triple.getSubject(),
                                        NodeFactory.createURI(property.replaceFirst(
                                                "^.*/vocab/(?=field/|reading$|position$)", Namespaces.SON)),
                                        triple.getObject()));
                            }
                        }
                    });
        } catch (JenaException | RuntimeIOException | IllegalFormatException | StackOverflowError e) {
            throw new UnreadableInputException(
                    source.at(e instanceof RiotParseException at ? Math.max(at.getLine(), 0) : 0), "rdf-broken");
        }
    }
}
