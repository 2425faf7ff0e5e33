package org.sonoteca.catalogue.values;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meeuw.i18n.languages.ISO_639;
import org.meeuw.i18n.languages.LanguageCode;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.Words;

/** ISO 639-3 codes, from codes of any part of that standard and from English, Spanish and French names. */
public final class Languages {

    private static final Pattern CODE = Pattern.compile("([a-z]{2,3}|[A-Z]{2,3})(?:[-_][A-Z]{2})?");
    private static final Map<String, String> BY_NAME = names();

    private Languages() {}

    /** A capitalised word is a name: Mon is not "mon", which is Mongolian. */
    public static Optional<String> code(String typed) {
        Matcher code = CODE.matcher(typed);
        return (code.matches() ? byCode(code.group(1).toLowerCase(Locale.ROOT)) : Optional.<String>empty())
                .or(() -> Optional.ofNullable(BY_NAME.get(Words.fold(typed))));
    }

    /** The standard's own English name. */
    public static Optional<String> name(String code) {
        return ISO_639.getByPart3(code).map(LanguageCode::refName);
    }

    private static Optional<String> byCode(String code) {
        return (code.length() == 2
                        ? ISO_639.getByPart1(code)
                        : ISO_639.getByPart3(code).or(() -> ISO_639.getByPart2B(code)))
                .map(LanguageCode::part3);
    }

    private static Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        for (String code : Locale.getISOLanguages()) {
            byCode(code)
                    .ifPresent(part3 -> Term.LANGUAGES.forEach(language -> names.putIfAbsent(
                            Words.fold(Locale.forLanguageTag(code).getDisplayLanguage(Locale.forLanguageTag(language))),
                            part3)));
        }
        return names;
    }
}
