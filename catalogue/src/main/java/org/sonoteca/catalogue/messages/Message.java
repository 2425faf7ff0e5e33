package org.sonoteca.catalogue.messages;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a user. It has no words of its own: whoever shows it gives it to a {@link MessageWording}.
 *
 * @param code the diagnostic code, which is stable, for scripts and for grouping repeats
 * @param key names the pattern, as in {@code date-ambiguous.two-digit-year}
 * @param arguments texts, numbers and other messages
 */
public record Message(String code, String key, List<Serializable> arguments) implements Serializable {

    /** The part of the key before its dot is the code. */
    public static Message of(String key, @Nullable Object... arguments) {
        int dot = key.indexOf('.');
        return new Message(
                dot < 0 ? key : key.substring(0, dot),
                key,
                Stream.of(arguments).map(Message::argument).toList());
    }

    /** For a text that is not Sonoteca's own, such as the message of a profile's shape. */
    public static Message verbatim(String code, String text) {
        return new Message(code, "verbatim", List.of(text));
    }

    private static Serializable argument(@Nullable Object given) {
        return given instanceof Message || given instanceof Number ? (Serializable) given : String.valueOf(given);
    }

    /** This message as the last argument of another pattern. The code stays the same. */
    public Message within(String outerKey, String... before) {
        return new Message(
                code,
                outerKey,
                Stream.<Serializable>concat(Stream.of(before), Stream.of(this)).toList());
    }

    /** The same for messages that differ only in their values. */
    public String cause() {
        return arguments.stream()
                .map(argument -> argument instanceof Message inner ? inner.cause() : "")
                .collect(Collectors.joining("", code + " " + key, ""));
    }

    /** The commands' wording, for logs and exceptions. */
    @Override
    public String toString() {
        return MessageWording.COMMANDS.line(this);
    }
}
