package org.sonoteca.mappings.input;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** Recognises the values that only say that there is nothing to say, such as NULL and "unknown". */
public final class Placeholders {

    private static final Set<String> WORDS = ClasspathResource.rows(Placeholders.class, "placeholders.txt").stream()
            .flatMap(row -> Stream.of(row.get(0).split(", ")))
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern AROUND = Pattern.compile("^[\\[('\" ]+|[\\])'\".?:; ]+$");
    private static final TextMemoizer<Boolean> KNOWN = new TextMemoizer<>(Placeholders::read);

    private Placeholders() {}

    public static boolean isOne(String text) {
        return text.length() < 60 && KNOWN.of(text);
    }

    private static boolean read(String text) {
        String bare = AROUND.matcher(TextFolding.fold(text)).replaceAll("");
        // Na is a language, and Nan and Nil are names. Programs write these placeholders in one case, or as NaN.
        boolean isName = text.matches("Na|Nan|Nil");
        return !isName && (WORDS.contains(bare) || bare.matches("[-–—_?.*/]*|.{1,40} not identified"));
    }
}
