package org.sonoteca.vocabularies;

import static java.util.Objects.requireNonNull;
import static org.sonoteca.vocabularies.Namespaces.son;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.SKOS;

/** A term of a {@link Scheme}. There is one instance for each URI. Terms sort as their lists give them. */
public final class Term implements Comparable<Term> {

    /** The languages in which every term has a label. */
    public static final List<String> LANGUAGES = List.of("en", "es", "fr");

    private final TurtleFile source;
    private final Node node;
    private final Scheme scheme;
    private final Map<String, String> labels;
    private final Optional<String> code;
    private final Map<String, String> genders;
    private final Map<String, String> plurals;
    private final Map<String, String> feminines;
    private final Map<String, String> inStatement;
    private final Optional<String> mediaType;

    Term(TurtleFile source, Node node, Scheme scheme) {
        this.source = source;
        this.node = node;
        this.scheme = scheme;
        this.code = source.text(node, SKOS.notation.asNode());
        this.labels = source.texts(node, SKOS.prefLabel.asNode());
        this.genders = source.texts(node, son("gender"));
        this.plurals = source.texts(node, son("plural"));
        this.feminines = source.texts(node, son("feminine"));
        this.inStatement = source.texts(node, son("inStatement"));
        this.mediaType = source.one(node, son("mediaType"))
                .or(() -> source.one(node, SKOS.closeMatch.asNode()))
                .map(Node::getURI);
    }

    public Node node() {
        return node;
    }

    public String uri() {
        return node.getURI();
    }

    public Scheme scheme() {
        return scheme;
    }

    /** The MARC 21 code of an RDA term, the UNIMARC code of an ISBD term, or the name of a DCMI type. */
    public Optional<String> code() {
        return code;
    }

    /** The label in that language, or else in English. */
    public String label(String language) {
        return requireNonNull(labels.getOrDefault(language, labels.get("en")));
    }

    public boolean isFeminine(String language) {
        return genders.containsKey(language);
    }

    public boolean isPlural(String language) {
        return plurals.containsKey(language);
    }

    /** The term as an Area 0 statement words it, in agreement with a noun if the term is an adjective. */
    public String wording(String language, boolean feminine, boolean plural) {
        String feminineForm = feminines.get(language);
        if (feminineForm == null) {
            return inStatement.getOrDefault(language, label(language));
        }
        String singular = feminine ? feminineForm : label(language);
        if (!plural) {
            return singular;
        }
        return singular + (language.equals("es") && singular.endsWith("l") ? "es" : "s");
    }

    /** For an RDA content type: its Area 0 equivalent, then any other statements that are enough to give it. */
    public List<String> area0Statements() {
        return Stream.of(son("area0"), son("area0Also"))
                .flatMap(property -> source.all(node, property).stream())
                .map(Node::getLiteralLexicalForm)
                .toList();
    }

    /** The RDA media type of a carrier, or the ISBD media type of an RDA media type. */
    public Optional<Term> mediaType() {
        return mediaType.flatMap(ControlledTerms::byUri);
    }

    /** Every way in which a cataloguer may write the term. */
    List<String> spellings() {
        List<String> spellings = new ArrayList<>(labels.values());
        spellings.add(uri());
        code().ifPresent(spellings::add);
        source.all(node, SKOS.altLabel.asNode()).forEach(label -> spellings.add(label.getLiteralLexicalForm()));
        for (String language : LANGUAGES) {
            for (boolean feminine : List.of(false, true)) {
                spellings.add(wording(language, feminine, false));
                spellings.add(wording(language, feminine, true));
            }
        }
        return spellings;
    }

    @Override
    public int compareTo(Term other) {
        return scheme == other.scheme ? uri().compareTo(other.uri()) : scheme.compareTo(other.scheme);
    }

    @Override
    public String toString() {
        return label("en");
    }
}
