package org.sonoteca.catalogue.messages;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.MessageFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sonoteca.vocabularies.ClasspathResource;

/** Puts messages into the words of one place and one language. */
public final class MessageWording {

    public static final MessageWording COMMANDS = new MessageWording(Map.of(), Locale.ENGLISH)
            .with(ClasspathResource.properties(Message.class, "en.properties"), Locale.ENGLISH);

    private final Map<String, String> patterns;
    private final Locale locale;

    private MessageWording(Map<String, String> patterns, Locale locale) {
        this.patterns = patterns;
        this.locale = locale;
    }

    /** A wording that has these patterns in place of this one's, and this one's for all other keys. */
    public MessageWording with(Map<String, String> replacements, Locale language) {
        Map<String, String> all = new HashMap<>(patterns);
        all.putAll(replacements);
        return new MessageWording(all, language);
    }

    public Set<String> keys() {
        return Set.copyOf(patterns.keySet());
    }

    /** The sentence alone. */
    public String text(Message message) {
        String pattern = requireNonNull(patterns.get(message.key()), message.key());
        Object[] arguments = message.arguments().toArray();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Message inner) {
                arguments[i] = text(inner);
            } else if (!pattern.contains("{" + i + ",")) {
                // A year or a line number must not get a thousands separator, so only {0,number} has one.
                arguments[i] = arguments[i].toString();
            }
        }
        return new MessageFormat(pattern, locale).format(arguments);
    }

    /** The sentence and its code, without control characters, so that a file's text cannot steer a terminal. */
    public String line(Message message) {
        return (text(message) + " [" + message.code() + "]").replaceAll("\\p{Cc}", " ");
    }
}
