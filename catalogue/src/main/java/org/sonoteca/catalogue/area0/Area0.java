package org.sonoteca.catalogue.area0;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.TextMemoizer;

/** An Area 0 statement: what form the content takes, and what is needed to perceive it. */
public record Area0(List<Part> parts) {

    private static final Pattern CONTENT = Pattern.compile("([^()]+)(?:\\(([^()]+)\\))?");

    private static final TextMemoizer<Optional<Area0>> PARSED = new TextMemoizer<>(Area0::read);

    /** A content form with its qualifiers, which stand in the order of their lists. */
    public record Content(Term form, List<Term> qualifiers) {

        public Content {
            qualifiers = qualifiers.stream()
                    .distinct()
                    .sorted(Comparator.comparing(Term::scheme))
                    .toList();
        }

        private String statement(String language) {
            String name = form.wording(language, false, false);
            String capitalised = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
            return qualifiers.isEmpty()
                    ? capitalised
                    : qualifiers.stream()
                            .map(qualifier ->
                                    qualifier.wording(language, form.isFeminine(language), form.isPlural(language)))
                            .collect(joining(" ; ", capitalised + " (", ")"));
        }
    }

    /** The contents that share one media type, which may be unknown. */
    public record Part(List<Content> contents, Optional<Term> media) {

        private String statement(String language) {
            boolean feminine = contents.stream().allMatch(content -> content.form.isFeminine(language));
            return contents.stream().map(content -> content.statement(language)).collect(joining(". "))
                    + media.map(type -> " : " + type.wording(language, feminine, false))
                            .orElse("");
        }
    }

    /** Reads English, Spanish or French, whatever the case, accents, spacing and agreement. */
    public static Optional<Area0> parse(String statement) {
        return PARSED.of(statement);
    }

    private static Optional<Area0> read(String statement) {
        return each(statement.strip().replaceFirst("\\.$", ""), "\\+", Area0::part)
                .map(Area0::new);
    }

    /** The statement with its prescribed punctuation, in "en", "es" or "fr". */
    public String statement(String language) {
        return parts.stream().map(part -> part.statement(language)).collect(joining(" + "));
    }

    public List<Content> contents() {
        return parts.stream().flatMap(part -> part.contents.stream()).distinct().toList();
    }

    public List<Term> mediaTypes() {
        return parts.stream().flatMap(part -> part.media.stream()).distinct().toList();
    }

    private static Optional<Part> part(String text) {
        String[] halves = text.split(":", 2);
        Optional<Term> media = halves.length == 2 ? Scheme.MEDIA_TYPE.find(halves[1]) : Optional.empty();
        return each(halves[0], "\\.", Area0::content)
                .filter(contents -> halves.length == 1 || media.isPresent())
                .map(contents -> new Part(contents, media));
    }

    private static Optional<Content> content(String text) {
        Matcher content = CONTENT.matcher(text.strip());
        if (!content.matches()) {
            return Optional.empty();
        }
        Optional<List<Term>> qualifiers =
                content.group(2) == null ? Optional.of(List.of()) : each(content.group(2), "[;,]", Area0::qualifier);
        return Scheme.CONTENT_FORM
                .find(content.group(1))
                .flatMap(form -> qualifiers.map(found -> new Content(form, found)));
    }

    private static Optional<Term> qualifier(String text) {
        return Scheme.qualifiers().stream()
                .flatMap(scheme -> scheme.find(text).stream())
                .findFirst();
    }

    /** Empty unless every piece is understood. */
    private static <T> Optional<List<T>> each(String text, String separator, Function<String, Optional<T>> read) {
        String[] pieces = text.split(separator, -1);
        List<T> found =
                Stream.of(pieces).flatMap(piece -> read.apply(piece).stream()).toList();
        return found.size() == pieces.length ? Optional.of(found) : Optional.empty();
    }
}
