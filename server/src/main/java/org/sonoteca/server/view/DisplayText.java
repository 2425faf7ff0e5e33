package org.sonoteca.server.view;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.Fields;

/**
 * A text on a page. A part that is absent is the empty string.
 *
 * @param note a few words beside it, in a quieter type
 */
public record DisplayText(String text, String language, String href, String note) {

    public static DisplayText of(Value value, String href) {
        return new DisplayText(value.text(), value.language(), href, "");
    }

    /** A date as it was typed, unless a machine wrote it: a DCMI Period or a timestamp. */
    static String date(Value date) {
        return date.isRead() && date.text().matches("(?s).*(=|\\dT\\d).*") ? date.reading() : date.text();
    }

    /** The record's notices in that language, or else all that it has. Empty if it has none. */
    public static String listeningNotice(Description record, Language language) {
        List<Value> all = record.all(Fields.LISTENING_NOTICE);
        Predicate<Value> isOwn = notice -> (notice.language() + "-").startsWith(language.code() + "-");
        return all.stream()
                .filter(all.stream().anyMatch(isOwn) ? isOwn : notice -> true)
                .map(Value::text)
                .collect(joining("\n"));
    }

    /** A term that a program wrote, such as primary_text, with spaces. */
    public DisplayText inWords() {
        return text.matches("[a-z]+(_[a-z]+)+") ? new DisplayText(text.replace('_', ' '), language, href, note) : this;
    }

    public DisplayText linked(String address) {
        return new DisplayText(text, language, address, note);
    }

    public DisplayText noted(String words) {
        return new DisplayText(text, language, href, words);
    }

    /** Null makes the template leave the attribute out, as it does for a tag of no known language. */
    public @Nullable String lang() {
        return Languages.isKnown(language) ? language : null;
    }
}
