package org.sonoteca.catalogue.area0;

import java.util.List;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;

/** Between Area 0 and the RDA content and media types, by the equivalents that the term lists give. */
public final class Area0RdaConverter {

    private record Match(Term rda, Area0.Content content) {

        boolean isWithin(Area0.Content other) {
            return content.form().equals(other.form()) && other.qualifiers().containsAll(content.qualifiers());
        }
    }

    private static final List<Match> MATCHES = Scheme.RDA_CONTENT.terms().stream()
            .flatMap(term -> term.area0Statements().stream()
                    .map(statement -> new Match(
                            term,
                            Area0.parse(statement).orElseThrow().contents().get(0))))
            .toList();

    private Area0RdaConverter() {}

    /** The Area 0 equivalent of an RDA content type. It has a media type only where the content type implies one. */
    public static Area0 toArea0(Term contentType) {
        return Area0.parse(contentType.area0Statements().get(0)).orElseThrow();
    }

    /**
     * For each content form, the most specific RDA types that it implies. A vague form, such as "Image", gives none.
     */
    public static List<Term> contentTypes(Area0 area0) {
        return area0.contents().stream()
                .flatMap(content -> {
                    List<Match> fitting = MATCHES.stream()
                            .filter(match -> match.isWithin(content))
                            .toList();
                    return fitting.stream()
                            .filter(match -> fitting.stream()
                                    .noneMatch(other -> !other.equals(match) && match.isWithin(other.content)));
                })
                .map(Match::rda)
                .distinct()
                .toList();
    }

    /** The RDA media types that equal these ISBD ones. */
    public static List<Term> mediaTypes(List<Term> isbd) {
        return Scheme.RDA_MEDIA.terms().stream()
                .filter(rda -> rda.mediaType().filter(isbd::contains).isPresent())
                .toList();
    }
}
