package org.sonoteca.mappings.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/**
 * What a header says of its column.
 *
 * @param target the field, as {@code --map} would name it; empty if the header names none
 * @param isSure whether every word of the header was understood
 * @param meanings those of its words, from {@code header-words.txt}
 */
public record HeaderMeaning(String target, boolean isSure, List<String> meanings) {

    private static final TextMemoizer<HeaderMeaning> KNOWN = new TextMemoizer<>(HeaderMeaning::read);
    private static final int LONGEST_HEADER = 120;
    private static final int MOST_UNKNOWN_WORDS = 2;

    /** A remark in brackets, such as "(separate with ;)". */
    private static final Pattern HINT = Pattern.compile("\\([^)]*\\)?|\\[[^]]*]?");

    /** In a flattened XML record, such a column describes another column, as "genre@authority" does. */
    private static final Pattern ATTRIBUTE = Pattern.compile(".*\\S@[A-Za-z:]{4,}");

    private static final Set<String> PRIVATE = Set.of("PERSONAL", "INTERNAL");
    private static final Set<String> EMPTY = Set.of("NOISE", "OF");

    /** These may stand beside the word that names the field, and do not change it. */
    private static final Set<String> HARMLESS = Set.of(
            "SELF", "EVENT", "SONG", "ALBUM", "SHOW", "NAME", "OTHER", "FROM", "TO", "SECONDS", "MINUTES", "TIME", "BY",
            "UNCLEAR", "TYPE");

    private static final List<List<String>> RULES = ClasspathResource.rows(HeaderMeaning.class, "header-rules.txt");

    public static HeaderMeaning of(String header) {
        return KNOWN.of(header);
    }

    private static HeaderMeaning read(String header) {
        String name = HINT.matcher(header.replace("#text", "")).replaceAll(" ").replace("#", " no ");
        if (name.length() > LONGEST_HEADER || ATTRIBUTE.matcher(header).matches()) {
            return new HeaderMeaning("", false, List.of());
        }
        List<String> words = HeaderVocabulary.meanings(name);
        // A hint may give the unit, or say that the column is not for the public.
        List<String> hints = HINT.matcher(header)
                .results()
                .flatMap(hint -> HeaderVocabulary.meanings(hint.group()).stream())
                .filter(Set.of("PERSONAL", "SECONDS", "MINUTES")::contains)
                .toList();
        boolean isForStaff = HINT.matcher(header)
                .results()
                .anyMatch(hint -> TextFolding.fold(hint.group()).matches(".*\\b(intern|staff|priva|confiden).*"));
        List<String> all = Stream.concat(words.stream(), hints.stream())
                .filter(meaning -> !EMPTY.contains(meaning))
                .toList();
        String target = isForStaff || all.stream().anyMatch(PRIVATE::contains) ? "" : target(words);
        return new HeaderMeaning(target, !all.contains(HeaderVocabulary.UNKNOWN), all);
    }

    private static String target(List<String> inOrder) {
        List<String> words =
                inOrder.stream().filter(meaning -> !EMPTY.contains(meaning)).toList();
        List<String> known = words.stream()
                .filter(meaning -> !meaning.equals(HeaderVocabulary.UNKNOWN))
                .distinct()
                .toList();
        if (known.isEmpty()
                || Collections.frequency(words, HeaderVocabulary.UNKNOWN) > MOST_UNKNOWN_WORDS
                || endsUnknown(inOrder, known)) {
            return "";
        }
        List<String> fields = known.stream().filter(HeaderMeaning::isField).toList();
        List<String> telling =
                known.stream().filter(meaning -> !meaning.equals("SELF")).toList();
        Optional<String> byRule = RULES.stream()
                .filter(rule ->
                        fits(List.of(rule.get(1).split(" ")), known, telling, words.contains(HeaderVocabulary.UNKNOWN)))
                .max(Comparator.comparing(rule -> rule.get(1).split(" ").length))
                .map(rule -> rule.get(0));
        if (byRule.isPresent()
                || fields.isEmpty()
                || !known.stream().allMatch(meaning -> isField(meaning) || HARMLESS.contains(meaning))) {
            return byRule.orElse("");
        }
        // "Speaker origin" says something about a person, and does not name one.
        if (known.contains("UNCLEAR") && fields.stream().map(Fields::get).anyMatch(Field::namesAgents)) {
            return "";
        }
        return fields.size() == 1 ? fields.get(0) : ofSeveral(fields);
    }

    /**
     * In English and German the last word says what a column is, so "title length" is no title. Before "of" or "de", it is
     * the first word. A Romance header often leaves the "de" out, so one unknown word may follow a title or a subject.
     */
    private static boolean endsUnknown(List<String> inOrder, List<String> known) {
        List<String> head = inOrder.stream()
                .dropWhile(EMPTY::contains)
                .takeWhile(meaning -> !meaning.equals("OF"))
                .filter(meaning -> !meaning.equals("NOISE"))
                .toList();
        return head.get(head.size() - 1).equals(HeaderVocabulary.UNKNOWN)
                && !(head.size() == 2
                        && known.size() == 1
                        && Set.of("title", "subject", "genre", "description").contains(head.get(0)));
    }

    /** A rule fits if the header's other words are harmless. A lone word such as "name" must have no company at all. */
    private static boolean fits(List<String> rule, List<String> known, List<String> telling, boolean hasUnknown) {
        boolean isWeak = rule.stream().noneMatch(HeaderMeaning::isField)
                && !Set.of("FILE", "LATITUDE", "LONGITUDE").contains(rule.get(0));
        if (!known.containsAll(rule) || (isWeak && hasUnknown)) {
            return false;
        }
        return isWeak
                ? rule.containsAll(telling)
                : known.stream().allMatch(meaning -> rule.contains(meaning) || HARMLESS.contains(meaning));
    }

    /** "Contributor author" is an author. "Speaker language" and "collection date" are not about the recording. */
    private static String ofSeveral(List<String> names) {
        List<Field> fields = names.stream().map(Fields::get).toList();
        if (fields.stream().allMatch(Field::namesAgents)) {
            return names.stream()
                    .filter(name -> !name.matches("contributor|creator"))
                    .findFirst()
                    .orElse(names.get(0));
        }
        boolean isAboutOther = fields.stream()
                .anyMatch(field -> field.namesAgents() || field.name().matches("series|fonds_name"));
        // In a path such as "format.extent" and "description.abstract", the last word is the most exact.
        return isAboutOther ? "" : names.get(names.size() - 1);
    }

    private static boolean isField(String meaning) {
        return Character.isLowerCase(meaning.charAt(0));
    }

    public boolean has(String meaning) {
        return meanings.contains(meaning);
    }

    /** Whether the header is about a person's private life. */
    public boolean isPersonal() {
        return has("PERSONAL");
    }

    /** 2 for a header that only says "identifier", 1 for one that says of what, and 0 for any other. */
    public int keyRank() {
        boolean isOfOther = meanings.stream()
                .anyMatch(meaning -> isField(meaning)
                        || Set.of("PERSONAL", "PARENT", "RELATED", "PERSON", "ASIDE", "URL")
                                .contains(meaning));
        if (isOfOther || !(has("KEY") || has("NUMBER"))) {
            return 0;
        }
        return has("KEY") && Set.of("KEY", "NUMBER", "SELF", "EVENT").containsAll(meanings) ? 2 : 1;
    }
}
