package org.sonoteca.mappings.uri;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URI;
import java.net.URISyntaxException;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.TextMemoizer;

/** The RDF terms for ids and values. */
public final class RdfNodes {

    private static final TextMemoizer<Boolean> WELL_FORMED = new TextMemoizer<>(RdfNodes::isWellFormed);

    private RdfNodes() {}

    /** The stored IRI of a record or an entity. */
    public static Node resource(String id) {
        return NodeFactory.createURI(Namespaces.LOCAL + "id/" + id);
    }

    /** Whether the text is a web address that every RDF syntax and every browser takes as it is. */
    public static boolean isWebAddress(String text) {
        return (text.startsWith("http://") || text.startsWith("https://")) && WELL_FORMED.of(text);
    }

    private static boolean isWellFormed(String text) {
        try {
            URI uri = new URI(text);
            // Some parsers resolve dot segments and others do not.
            return uri.getRawAuthority() != null
                    && uri.normalize().equals(uri)
                    && !text.contains("/..")
                    && text.indexOf(0xFFFD) < 0
                    && !IRIx.create(text).hasViolations();
        } catch (URISyntaxException | IRIException e) {
            return false;
        }
    }

    public static Node text(Value value) {
        return value.language().isEmpty()
                ? NodeFactory.createLiteralString(value.text())
                : NodeFactory.createLiteralLang(value.text(), value.language());
    }

    public static Node typed(Object form, XSDDatatype type) {
        return NodeFactory.createLiteralDT(form.toString(), type);
    }

    /** In the canonical form, which is what the store gives back. */
    public static Node decimal(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return typed(
                bare.setScale(Math.max(1, bare.scale()), RoundingMode.UNNECESSARY)
                        .toPlainString(),
                XSDDatatype.XSDdecimal);
    }
}
