package org.sonoteca.catalogue.messages;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.MessageFormat;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;

/** Puts messages into the words of one place and one language. */
public final class MessageWording {

    private static final Pattern LINE = Pattern.compile("(.*) \\[([a-z0-9-]+)]");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)(,number)?}");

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

    /** Reads back what {@link #line} gave, for the messages that are stored as text. The longest pattern of its code that fits is taken. */
    public Optional<Message> parse(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return patterns.keySet().stream()
                .filter(key -> Message.of(key).code().equals(parts.group(2)))
                .sorted(Comparator.comparing((String key) ->
                                -requireNonNull(patterns.get(key)).length())
                        .thenComparing(key -> key))
                .flatMap(key -> parse(key, parts.group(1)).stream())
                .findFirst();
    }

    private Optional<Message> parse(String key, String text) {
        String pattern = requireNonNull(patterns.get(key));
        Matcher found = Pattern.compile(Stream.of(ARGUMENT.split(pattern, -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("(.*?)")))
                .matcher(text);
        if (!found.matches()) {
            return Optional.empty();
        }
        List<MatchResult> places = ARGUMENT.matcher(pattern).results().toList();
        Object[] arguments = new Object
                [places.stream()
                        .mapToInt(place -> Integer.parseInt(place.group(1)) + 1)
                        .max()
                        .orElse(0)];
        for (int i = 0; i < places.size(); i++) {
            String value = found.group(i + 1);
            Optional<Message> inner = parse(value + " [" + Message.of(key).code() + "]");
            arguments[Integer.parseInt(places.get(i).group(1))] = inner.isPresent()
                    ? inner.get()
                    : places.get(i).group(2) != null && value.matches("[\\d,]{1,18}")
                            ? (Object) Long.valueOf(value.replace(",", ""))
                            : value;
        }
        return Optional.of(Message.of(key, arguments));
    }

    /** The sentence and its code, without control characters, so that a file's text cannot steer a terminal. */
    public String line(Message message) {
        return (text(message) + " [" + message.code() + "]").replaceAll("\\p{Cc}", " ");
    }
}
