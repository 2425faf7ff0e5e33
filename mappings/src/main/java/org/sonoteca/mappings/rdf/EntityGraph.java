package org.sonoteca.mappings.rdf;

import static org.sonoteca.vocabularies.Namespaces.son;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.vocabularies.EntityKinds;
import org.sonoteca.vocabularies.Namespaces;

/** A person, place, language or term, as SKOS. */
final class EntityGraph {

    private static final String LEXVO = "http://lexvo.org/id/";

    private EntityGraph() {}

    static List<Triple> of(Entity entity) {
        List<Triple> triples = new ArrayList<>();
        BiConsumer<Node, Node> add =
                (property, object) -> triples.add(Triple.create(RdfNodes.resource(entity.id()), property, object));
        boolean isFamily = entity.kind().equals("language") && AuthorityIds.isOne(entity.id());
        add.accept(RDF.type.asNode(), isFamily ? son("LanguageFamily") : EntityKinds.rdfClass(entity.kind()));
        if (EntityKinds.hasScheme(entity.kind())) {
            add.accept(RDF.type.asNode(), SKOS.Concept.asNode());
            add.accept(SKOS.inScheme.asNode(), EntityKinds.scheme(entity.kind()));
        }
        Set<String> preferred = new HashSet<>();
        entity.names()
                .forEach(name -> add.accept(
                        (entity.mayBePreferred(name) && preferred.add(name.language()) ? SKOS.prefLabel : SKOS.altLabel)
                                .asNode(),
                        RdfNodes.text(name)));
        entity.code().ifPresent(code -> {
            add.accept(SKOS.notation.asNode(), NodeFactory.createLiteralString(code));
            String lexvo = entity.kind().equals("language") ? "iso639-3/" : "iso3166/";
            add.accept(SKOS.exactMatch.asNode(), NodeFactory.createURI(LEXVO + lexvo + code));
        });
        if (entity.kind().equals("place")) {
            entity.code().ifPresent(country -> {
                Countries.otherNames(country).stream()
                        .filter(other -> entity.names().stream()
                                .noneMatch(name -> name.text().equals(other)))
                        .forEach(other -> add.accept(SKOS.altLabel.asNode(), RdfNodes.text(Value.of(other))));
                Gazetteer.regions(country)
                        .forEach(region -> add.accept(
                                SKOS.broadMatch.asNode(), NodeFactory.createURI(LEXVO + "un_m49/" + region)));
            });
            entity.country()
                    .filter(country -> entity.code().isEmpty())
                    .ifPresent(country -> add.accept(
                            (Gazetteer.called(entity.names().get(0).text()).contains(country)
                                            ? SKOS.closeMatch
                                            : SKOS.broadMatch)
                                    .asNode(),
                            NodeFactory.createURI(LEXVO + "iso3166/" + country)));
        }
        entity.point().ifPresent(point -> {
            add.accept(RDF.type.asNode(), NodeFactory.createURI(Namespaces.GEO + "Point"));
            triples.addAll(position(entity.id(), point));
        });
        return triples;
    }

    static List<Triple> position(String id, Point point) {
        return List.of(
                Triple.create(
                        RdfNodes.resource(id),
                        NodeFactory.createURI(Namespaces.GEO + "lat"),
                        RdfNodes.decimal(point.latitude())),
                Triple.create(
                        RdfNodes.resource(id),
                        NodeFactory.createURI(Namespaces.GEO + "long"),
                        RdfNodes.decimal(point.longitude())));
    }
}
