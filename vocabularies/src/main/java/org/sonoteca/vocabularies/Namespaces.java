package org.sonoteca.vocabularies;

import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The namespaces that Sonoteca's RDF uses. */
public final class Namespaces {

    /** Stands for the base URL in every stored IRI, so that an archive can move. It never reaches the public. */
    public static final String LOCAL = "sonoteca:/";

    public static final String SON = LOCAL + "vocab/";
    public static final String FIELD = SON + "field/";
    public static final String DC = "http://purl.org/dc/elements/1.1/";
    public static final String DCTERMS = "http://purl.org/dc/terms/";
    public static final String GEO = "http://www.w3.org/2003/01/geo/wgs84_pos#";
    public static final String ISBD = "http://iflastandards.info/ns/isbd/elements/";
    public static final String SHACL = "http://www.w3.org/ns/shacl#";

    private Namespaces() {}

    /** One of Sonoteca's own terms. */
    public static Node son(String name) {
        return NodeFactory.createURI(SON + name);
    }

    /** Prefixes for people who read Turtle or write queries, by prefix. */
    public static SortedMap<String, String> prefixes() {
        SortedMap<String, String> prefixes = new TreeMap<>();
        prefixes.put("dc", DC);
        prefixes.put("dcmitype", "http://purl.org/dc/dcmitype/");
        prefixes.put("dcterms", DCTERMS);
        prefixes.put("ebucore", "http://www.ebu.ch/metadata/ontologies/ebucore/ebucore#");
        prefixes.put("geo", GEO);
        prefixes.put("isbd", ISBD);
        prefixes.put("rdau", "http://rdaregistry.info/Elements/u/");
        prefixes.put("rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#");
        prefixes.put("rdfs", "http://www.w3.org/2000/01/rdf-schema#");
        prefixes.put("relators", "http://id.loc.gov/vocabulary/relators/");
        prefixes.put("skos", "http://www.w3.org/2004/02/skos/core#");
        prefixes.put("son", SON);
        prefixes.put("xsd", "http://www.w3.org/2001/XMLSchema#");
        return prefixes;
    }
}
