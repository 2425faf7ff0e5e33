package org.sonoteca.mappings.uri;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.sonoteca.vocabularies.Namespaces;

/**
 * The address under which an archive is published.
 *
 * @param url ASCII, without a slash at its end
 */
public record BaseUrl(String url) {

    /** Empty unless it is an http or https URL with no query, fragment or user. */
    public static Optional<BaseUrl> parse(String typed) {
        return Optional.of(typed.replaceFirst("/+$", ""))
                .filter(RdfNodes::isWebAddress)
                .map(URI::create)
                .filter(uri -> uri.getHost() != null
                        && uri.getRawQuery() == null
                        && uri.getRawFragment() == null
                        && uri.getRawUserInfo() == null)
                .map(uri -> new BaseUrl(uri.toASCIIString()));
    }

    /** The path, which is empty or starts with a slash. */
    public String path() {
        return URI.create(url).getRawPath();
    }

    /** The stable URI of a record or an entity. */
    public String resource(String id) {
        return url + "/id/" + id;
    }

    public String page(String id) {
        return url + "/records/" + id;
    }

    public String media(String id) {
        return url + "/media/" + id;
    }

    /** One of a record's files. */
    public String media(String id, int position) {
        return media(id) + "/" + position;
    }

    public String manifest(String id) {
        return url + "/iiif/" + id + "/manifest";
    }

    public String embed(String id) {
        return url + "/embed/" + id;
    }

    public String oEmbed(String id) {
        return url + "/oembed?url=" + URLEncoder.encode(page(id), UTF_8);
    }

    /** The public form of a stored IRI. */
    public String resolve(String iri) {
        return iri.startsWith(Namespaces.LOCAL) ? url + "/" + iri.substring(Namespaces.LOCAL.length()) : iri;
    }

    public Triple resolve(Triple triple) {
        return Triple.create(resolve(triple.getSubject()), resolve(triple.getPredicate()), resolve(triple.getObject()));
    }

    public Node resolve(Node node) {
        return node.isURI() && node.getURI().startsWith(Namespaces.LOCAL)
                ? NodeFactory.createURI(resolve(node.getURI()))
                : node;
    }

    public SortedMap<String, String> prefixes() {
        SortedMap<String, String> prefixes = Namespaces.prefixes();
        prefixes.replaceAll((prefix, namespace) -> resolve(namespace));
        return prefixes;
    }

    @Override
    public String toString() {
        return url;
    }
}
