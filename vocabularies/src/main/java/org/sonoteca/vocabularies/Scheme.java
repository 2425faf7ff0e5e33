package org.sonoteca.vocabularies;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A controlled list of terms, under its official URI. */
public enum Scheme {
    CONTENT_FORM("http://iflastandards.info/ns/isbd/terms/contentform"),
    TYPE("http://iflastandards.info/ns/isbd/terms/contentqualification/type"),
    MOTION("http://iflastandards.info/ns/isbd/terms/contentqualification/motion"),
    DIMENSIONALITY("http://iflastandards.info/ns/isbd/terms/contentqualification/dimensionality"),
    SENSORY("http://iflastandards.info/ns/isbd/terms/contentqualification/sensoryspecfication"),
    MEDIA_TYPE("http://iflastandards.info/ns/isbd/terms/mediatype"),
    RDA_CONTENT("http://rdaregistry.info/termList/RDAContentType"),
    RDA_MEDIA("http://rdaregistry.info/termList/RDAMediaType"),
    RDA_CARRIER("http://rdaregistry.info/termList/RDACarrierType"),
    DCMI_TYPE("http://purl.org/dc/terms/DCMIType");

    /** The four lists of Area 0 qualifiers, in the order in which a statement gives them. */
    public static List<Scheme> qualifiers() {
        return List.of(TYPE, MOTION, DIMENSIONALITY, SENSORY);
    }

    private final String uri;

    Scheme(String uri) {
        this.uri = uri;
    }

    public String uri() {
        return uri;
    }

    public List<Term> terms() {
        return ControlledTerms.in(this);
    }

    /** Finds a term by its URI, its code, or any of its wordings, whatever the case and accents. */
    public Optional<Term> find(String typed) {
        return ControlledTerms.find(this, typed);
    }

    /** For terms that the code itself names; throws if the list has no such term. */
    public Term term(String label) {
        return find(label).orElseThrow(() -> new IllegalArgumentException(label + " is not in " + uri));
    }

    static Scheme of(String uri) {
        return Arrays.stream(values())
                .filter(scheme -> scheme.uri.equals(uri))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No such list: " + uri));
    }
}
