package org.sonoteca.vocabularies;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The fields that say what part a person or a body had, found by a MARC relator, a UNIMARC code or a word. */
public final class ContributorRoles {

    private static final String RELATORS = "http://id.loc.gov/vocabulary/relators/";
    private static final List<Field> ALL = Fields.all().stream()
            .filter(field -> field.namesAgents()
                    && field.dublinCore()
                            .filter(Set.of("creator", "contributor", "publisher")::contains)
                            .isPresent())
            .toList();
    private static final Map<String, Set<Field>> BY_WORD = words();

    private ContributorRoles() {}

    public static List<Field> all() {
        return ALL;
    }

    /** Empty for an unknown word, and for one such as "conductor", whose meaning depends on its language. */
    public static Optional<Field> find(String typed) {
        Set<Field> found = BY_WORD.getOrDefault(key(typed), Set.of());
        return found.stream().filter(role -> found.size() == 1).findFirst();
    }

    /** For a standard whose terms are English. */
    public static Optional<Field> findInEnglish(String typed) {
        return BY_WORD.getOrDefault(key(typed), Set.of()).stream()
                .filter(role -> key(role.label("en")).equals(key(typed)))
                .findFirst()
                .or(() -> find(typed));
    }

    private static String key(String word) {
        return TextFolding.fold(word.replaceFirst("^https?://id\\.loc\\.gov/vocabulary/relators/", "")
                .replace('.', ' ')
                .replace('_', ' '));
    }

    private static Map<String, Set<Field>> words() {
        Map<String, Set<Field>> words = new HashMap<>();
        for (Field role : ALL) {
            Stream.of(
                            List.of(role.name()),
                            Term.LANGUAGES.stream().map(role::label).toList(),
                            role.otherWords(),
                            Stream.of(role.property().getURI())
                                    .filter(uri -> uri.startsWith(RELATORS))
                                    .toList())
                    .flatMap(Collection::stream)
                    .forEach(word -> words.computeIfAbsent(key(word), unused -> new TreeSet<>())
                            .add(role));
        }
        return words;
    }
}
