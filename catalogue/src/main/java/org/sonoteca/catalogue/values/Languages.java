package org.sonoteca.catalogue.values;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meeuw.i18n.languages.ISO_639;
import org.meeuw.i18n.languages.LanguageCode;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** ISO 639-3 codes, from codes of any part of that standard and from names in the languages of the pages and in Italian. */
public final class Languages {

    private static final Pattern CODE = Pattern.compile("([a-z]{2,3}|[A-Z]{2,3})(?:[-_][A-Z]{2})?");

    /** As in "etr: Edolo", "Edolo [etr]" and "ISO639-3:etr". */
    private static final Pattern CODE_BESIDE_NAME = Pattern.compile(
            "([a-z]{3}) ?: ?\\p{Lu}[^:;]*|(?:ISO639(?:-\\d)?: ?|\\p{Lu}[^;\\[(]* [\\[(])([a-z]{2,3})[\\])]?");

    /** Names are gathered on first use, as most catalogues give codes. */
    private static final class Names {

        /** "Romanian" or "moré" means the well-known language, though a small one may share its name. */
        static final Map<String, Set<String>> MAJOR = new HashMap<>();

        static final Map<String, Set<String>> EXACT = new HashMap<>();
        static final Map<String, Set<String>> FOLDED = new HashMap<>();

        static {
            LanguageCode.stream().filter(language -> language.part3() != null).forEach(language -> {
                Stream.concat(
                                language.nameRecords().stream()
                                        .flatMap(record -> Stream.of(record.print(), record.inverted()))
                                        .filter(Objects::nonNull),
                                // Java translates only the better known languages, and asking it takes time.
                                (language.part2B() == null ? Term.LANGUAGES : Countries.NAMED_IN)
                                        .stream().flatMap(other -> displayName(language, other).stream()))
                        .forEach(name -> add(name, language.part3(), language.part1() != null));
            });
            ClasspathResource.rows(Languages.class, "languages.txt")
                    .forEach(row -> Stream.of(row.get(1).split(", ")).forEach(name -> add(name, row.get(0), false)));
        }

        private static void add(String name, String code, boolean major) {
            EXACT.computeIfAbsent(name.toLowerCase(Locale.ROOT), unused -> new HashSet<>())
                    .add(code);
            (major ? MAJOR : FOLDED)
                    .computeIfAbsent(TextFolding.fold(name), unused -> new HashSet<>())
                    .add(code);
        }

        static Set<String> candidates(String name) {
            return MAJOR.getOrDefault(
                    TextFolding.fold(name),
                    EXACT.getOrDefault(
                            TextFolding.singleSpaced(name).toLowerCase(Locale.ROOT),
                            FOLDED.getOrDefault(TextFolding.fold(name), Set.of())));
        }
    }

    private static final TextMemoizer<String> SHORTEST_TAGS = new TextMemoizer<>(Languages::shortestTag);

    /** The library looks through all its languages for a code of ISO 639-1 or 639-2, and a page asks for each of its texts. */
    private static final TextMemoizer<Optional<String>> BY_CODE = new TextMemoizer<>(Languages::byCode);

    private Languages() {}

    /** Empty for a name that two languages share. A capitalised word is a name: Mon is not "mon", which is Mongolian. */
    public static Optional<String> code(String typed) {
        Matcher beside = CODE_BESIDE_NAME.matcher(typed);
        Matcher code = CODE.matcher(beside.matches() ? requireNonNullElse(beside.group(1), beside.group(2)) : typed);
        return (code.matches() ? BY_CODE.of(code.group(1).toLowerCase(Locale.ROOT)) : Optional.<String>empty())
                .or(() -> Optional.of(Names.candidates(typed))
                        .filter(codes -> codes.size() == 1)
                        .map(codes -> codes.iterator().next()));
    }

    /** The standard's own name in English, and Java's in another language if it has one. */
    public static Optional<String> name(String code, String in) {
        return ISO_639.getByPart3(code)
                .flatMap(language -> in.equals("en") ? Optional.of(language.refName()) : displayName(language, in));
    }

    /** Whether a tag such as fr-CA starts with the code of a language. */
    public static boolean isKnown(String tag) {
        return !tag.isEmpty() && BY_CODE.of(tag.split("-", 2)[0]).isPresent();
    }

    /** The record with each language tag in the form that BCP 47 asks for: en for eng, and fr-CA for fre-CA. */
    public static Description withShortestTags(Description record) {
        Description result = record;
        for (Map.Entry<Field, List<Value>> field : record.values().entrySet()) {
            if (field.getValue().stream().anyMatch(value -> value.language().length() > 2)) {
                result = result.with(
                        field.getKey(),
                        field.getValue().stream()
                                .map(value ->
                                        new Value(value.text(), SHORTEST_TAGS.of(value.language()), value.reading()))
                                .toList());
            }
        }
        return result;
    }

    private static String shortestTag(String tag) {
        String start = tag.split("-", 2)[0];
        return start.length() != 3
                ? tag
                : ISO_639.getByPart3(start)
                                .or(() -> ISO_639.getByPart2B(start))
                                .map(LanguageCode::part1)
                                .filter(code -> !code.isEmpty())
                                .orElse(start)
                        + tag.substring(3);
    }

    /** The code in ISO 639-2, as libraries write it; empty for the many languages that it lacks. */
    public static Optional<String> libraryCode(String code) {
        return code.length() == 3
                ? ISO_639.getByPart3(code).map(LanguageCode::part2B).filter(found -> !found.isEmpty())
                : Optional.empty();
    }

    private static Optional<String> displayName(LanguageCode language, String in) {
        Locale locale = Locale.forLanguageTag(requireNonNullElse(language.part1(), language.part3()));
        String name = locale.getDisplayLanguage(Locale.forLanguageTag(in));
        // Where Java has no translation, it gives the English name, or the code.
        boolean isFallback = name.equals(locale.getLanguage())
                || (!in.equals("en") && name.equals(locale.getDisplayLanguage(Locale.ENGLISH)));
        return isFallback || name.isEmpty() ? Optional.empty() : Optional.of(name);
    }

    private static Optional<String> byCode(String code) {
        return (code.length() == 2
                        ? ISO_639.getByPart1(code)
                        : ISO_639.getByPart3(code).or(() -> ISO_639.getByPart2B(code)))
                .map(LanguageCode::part3);
    }
}
