package org.sonoteca.vocabularies;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;

/** The statements of some of this package's Turtle files, in the order in which they are written. */
final class TurtleFile {

    private final Map<Node, List<Triple>> bySubject = new LinkedHashMap<>();

    TurtleFile(String... names) {
        for (String name : names) {
            try (InputStream in = requireNonNull(TurtleFile.class.getResourceAsStream(name), name)) {
                RDFParser.source(in).lang(Lang.TURTLE).checking(false).parse(new StreamRDFBase() {
                    @Override
                    public void triple(Triple triple) {
                        bySubject
                                .computeIfAbsent(triple.getSubject(), subject -> new ArrayList<>())
                                .add(triple);
                    }
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    Set<Node> subjects() {
        return bySubject.keySet();
    }

    List<Triple> triples() {
        return bySubject.values().stream().flatMap(List::stream).toList();
    }

    List<Node> all(Node subject, Node property) {
        return bySubject.getOrDefault(subject, List.of()).stream()
                .filter(triple -> triple.getPredicate().equals(property))
                .map(Triple::getObject)
                .toList();
    }

    Optional<Node> one(Node subject, Node property) {
        return all(subject, property).stream().findFirst();
    }

    Optional<String> text(Node subject, Node property) {
        return one(subject, property).map(Node::getLiteralLexicalForm);
    }

    boolean isTrue(Node subject, Node property) {
        return text(subject, property).filter("true"::equals).isPresent();
    }

    /** The property's texts by language. */
    Map<String, String> texts(Node subject, Node property) {
        Map<String, String> texts = new LinkedHashMap<>();
        all(subject, property)
                .forEach(node -> texts.putIfAbsent(node.getLiteralLanguage(), node.getLiteralLexicalForm()));
        return Collections.unmodifiableMap(texts);
    }
}
