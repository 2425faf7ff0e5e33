package org.sonoteca.catalogue.area0;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** Completes a record's Area 0 and RDA types from each other, and from what else the record says. It never guesses. */
public final class Area0Deriver {

    private static final Pattern MIME = Pattern.compile("(audio|video|image|text|application)/[\\w.+-]+");
    private static final ResourceBundle EVIDENCE =
            ResourceBundle.getBundle("org.sonoteca.catalogue.area0.evidence", Locale.ROOT);

    private static final TextMemoizer<List<String>> GENRE_KEYS =
            new TextMemoizer<>(genre -> Stream.of("genre.music", "genre.speech", "genre.sounds")
                    .filter(key -> names(key, genre))
                    .toList());

    private Area0Deriver() {}

    /** What the cataloguer stated stays, even where it was not understood. What is derived is marked so. */
    public static Description complete(Description record) {
        Optional<Area0> stated = record.reading(Fields.AREA0).flatMap(Area0::parse);
        if (record.has(Fields.AREA0)) {
            return stated.map(area0 -> withRda(record, Area0RdaConverter.contentTypes(area0), area0.mediaTypes()))
                    .orElse(record);
        }
        List<Term> media = media(record);
        Optional<Area0> derived = derive(record, media);
        if (derived.isEmpty() && media.isEmpty()) {
            return record;
        }
        Description marked = record.with(Fields.AREA0_DERIVED, Value.of("true").withReading("true"));
        return derived.map(area0 -> withRda(
                        marked.with(Fields.AREA0, Value.exactly(area0.statement("en"))),
                        Area0RdaConverter.contentTypes(area0),
                        media.isEmpty() ? area0.mediaTypes() : media))
                .orElseGet(() -> withRda(marked, List.of(), media));
    }

    private static Optional<Area0> derive(Description record, List<Term> media) {
        List<Area0> fromRda = terms(record, Fields.CONTENT_TYPE)
                .map(Area0RdaConverter::toArea0)
                .toList();
        List<Area0> found = fromRda.isEmpty() ? fromOtherFields(record, media) : fromRda;
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Area0 together = new Area0(found.stream()
                .flatMap(area0 -> area0.parts().stream())
                .distinct()
                .toList());
        if (media.isEmpty()) {
            return Optional.of(together);
        }
        List<Area0.Content> contents = together.contents();
        // With several of each, nothing says which content is on which medium.
        List<Term> shown =
                contents.size() > 1 && media.size() > 1 ? List.of(Scheme.MEDIA_TYPE.term("multiple media")) : media;
        return Optional.of(new Area0(shown.stream()
                .map(type -> new Area0.Part(contents, Optional.of(type)))
                .toList()));
    }

    private static List<Area0> fromOtherFields(Description record, List<Term> media) {
        List<String> types = terms(record, Fields.RESOURCE_TYPE)
                .flatMap(type -> type.code().stream())
                .toList();
        List<String> files = fileKinds(record);
        Stream<String> keys = types.isEmpty()
                ? files.stream().map(kind -> "file." + kind)
                : types.stream().map(type -> "type." + type);
        if (types.contains("Sound")
                || (types.isEmpty() && files.contains("audio"))
                || media.contains(Scheme.MEDIA_TYPE.term("audio"))) {
            keys = Stream.concat(
                    keys,
                    Stream.of(Fields.GENRE, Fields.DISCOURSE_TYPE, Fields.get("linguistic_type"))
                            .flatMap(field -> record.all(field).stream())
                            .flatMap(genre -> GENRE_KEYS.of(genre.text()).stream()));
        }
        return keys.filter(EVIDENCE::containsKey)
                .map(key -> Area0.parse(EVIDENCE.getString(key)).orElseThrow())
                .toList();
    }

    private static boolean names(String key, String genre) {
        List<String> words = List.of(EVIDENCE.getString(key + ".words").split(", "));
        String name = TextFolding.fold(genre);
        return Stream.of(
                        name,
                        name.replaceAll("s\\b", ""),
                        name.replaceAll("es\\b", ""),
                        name.replaceAll("(?<=e)r\\b|en\\b", ""))
                .anyMatch(words::contains);
    }

    /** The ISBD media types of the stated RDA media or carriers; else electronic, for a record of a file. */
    private static List<Term> media(Description record) {
        List<Term> stated = Stream.concat(
                        terms(record, Fields.MEDIA_TYPE),
                        terms(record, Fields.CARRIER_TYPE).flatMap(carrier -> carrier.mediaType().stream()))
                .flatMap(rda -> rda.mediaType().stream())
                .distinct()
                .toList();
        return stated.isEmpty() && !fileKinds(record).isEmpty()
                ? List.of(Scheme.MEDIA_TYPE.term("electronic"))
                : stated;
    }

    private static List<String> fileKinds(Description record) {
        return record.all(Fields.FORMAT).stream()
                .map(format -> MIME.matcher(format.text()))
                .filter(Matcher::matches)
                .map(mime -> mime.group(1))
                .toList();
    }

    private static Description withRda(Description record, List<Term> contentTypes, List<Term> isbdMedia) {
        return fill(
                fill(record, Fields.CONTENT_TYPE, contentTypes),
                Fields.MEDIA_TYPE,
                Area0RdaConverter.mediaTypes(isbdMedia));
    }

    private static Description fill(Description record, Field field, List<Term> terms) {
        return record.has(field)
                ? record
                : record.with(
                        field,
                        terms.stream()
                                .map(term -> new Value(term.label("en"), "", term.uri()))
                                .toList());
    }

    private static Stream<Term> terms(Description record, Field field) {
        return record.readings(field).stream().flatMap(uri -> ControlledTerms.byUri(uri).stream());
    }
}
