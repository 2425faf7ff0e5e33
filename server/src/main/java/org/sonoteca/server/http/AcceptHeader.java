package org.sonoteca.server.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** Content negotiation by the Accept header (RFC 9110, 12.5.1). */
public final class AcceptHeader {

    public static final String HTML = "text/html";

    /** Types that clients ask for when they mean one that is on offer. */
    private static final Map<String, String> ALSO = Map.of(
            HTML,
            "application/xhtml+xml",
            "application/ld+json",
            "application/json",
            "application/rdf+xml",
            "application/xml",
            "text/turtle",
            "application/x-turtle",
            "application/n-triples",
            "text/plain");

    private final List<MediaType> ranges = new ArrayList<>();

    private AcceptHeader(List<String> headers) {
        for (String range :
                headers.stream().flatMap(header -> Stream.of(header.split(","))).toList()) {
            parse(range).ifPresent(ranges::add);
        }
        if (ranges.isEmpty()) {
            ranges.add(MediaType.ALL);
        }
    }

    /** Marks the response as varying with the header. */
    public static AcceptHeader of(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader("Vary", "Accept");
        return new AcceptHeader(Collections.list(request.getHeaders("Accept")));
    }

    /** The offer with the highest quality; of equals, one that was named, and then the first. */
    public Optional<String> choose(List<String> offers) {
        Function<String, Optional<MediaType>> range = offer -> mostSpecific(offer, offers);
        return offers.stream()
                .filter(offer -> range.apply(offer)
                        .filter(found -> found.getQualityValue() > 0)
                        .isPresent())
                .max(Comparator.<String, Double>comparing(
                                offer -> range.apply(offer).orElseThrow().getQualityValue())
                        .thenComparing(offer -> range.apply(offer).orElseThrow().isConcrete()));
    }

    /** Empty for HTML. @throws HttpProblemException if neither HTML nor RDF is acceptable */
    public Optional<RdfSyntax> htmlOrRdf() {
        List<String> offers = Stream.concat(
                        Stream.of(HTML), Stream.of(RdfSyntax.values()).map(RdfSyntax::mediaType))
                .toList();
        String chosen = choose(offers)
                .orElseThrow(() -> new HttpProblemException(406, "offered-as", String.join(", ", offers)));
        return Stream.of(RdfSyntax.values())
                .filter(syntax -> syntax.mediaType().equals(chosen))
                .findFirst();
    }

    private Optional<MediaType> mostSpecific(String offer, List<String> offers) {
        List<String> names = Stream.of(offer, ALSO.getOrDefault(offer, offer), offer.replaceFirst("/.*", "/*"), "*/*")
                .filter(name -> name.equals(offer) || !offers.contains(name))
                .toList();
        return names.stream()
                .flatMap(name ->
                        ranges.stream().filter(range -> name.equals(range.getType() + "/" + range.getSubtype())))
                .findFirst();
    }

    private static Optional<MediaType> parse(String range) {
        try {
            return Optional.of(MediaType.parseMediaType(range));
        } catch (InvalidMediaTypeException ignorable) {
            return Optional.empty();
        }
    }
}
