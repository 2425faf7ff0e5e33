package org.sonoteca.server.i18n;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.io.Serializable;
import java.text.Collator;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.MessageWording;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.ValueType;

/** A language of the pages. Its words are in the file of its code, as ICU message patterns. */
public final class Language {
    public static final List<Language> ALL =
            Field.LANGUAGES.stream().map(Language::new).toList();
    public static final Language ENGLISH = ALL.get(0);

    private static final Map<String, List<String>> TERMS =
            ClasspathResource.rows(Language.class, "terms.txt").stream().collect(toMap(row -> row.get(0), row -> row));

    private static final Pattern STARTS_WITH_FIELD = Pattern.compile(".*\\.field|time-unread|value-twice\\..*");

    private final String code;
    private final Locale locale;
    private final Map<String, String> words = new HashMap<>();
    private final Map<String, String> help;
    private final MessageWording messages;

    private Language(String code) {
        this.code = code;
        // Counts stand beside dates and codes as they were typed, so all have the same digits.
        this.locale = Locale.forLanguageTag(code + "-u-nu-latn");
        words.putAll(ClasspathResource.properties(Language.class, code + ".properties"));
        words.putAll(ClasspathResource.properties(Language.class, "desk/" + code + ".properties"));
        help = ClasspathResource.properties(Language.class, "help/" + code + ".properties");
        messages = MessageWording.COMMANDS.with(
                ClasspathResource.properties(Language.class, "messages/" + code + ".properties"), locale);
    }

    public static Optional<Language> of(String code) {
        return ALL.stream()
                .filter(language -> language.code.equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return code;
    }

    public String direction() {
        return ULocale.forLocale(locale).isRightToLeft() ? "rtl" : "ltr";
    }

    /** Throws for a key that the language lacks. */
    public String say(String key, Object... arguments) {
        String pattern = requireNonNull(words.get(key), key);
        return arguments.length == 0 ? pattern : new MessageFormat(pattern, locale).format(arguments);
    }

    /** How the desk and the API word messages. */
    public MessageWording messages() {
        return messages;
    }

    /** The message with its code. English names a field as a sheet does, and the other languages by its label. */
    public String line(Message message) {
        List<Serializable> arguments = new ArrayList<>(message.arguments());
        if (!equals(ENGLISH) && STARTS_WITH_FIELD.matcher(message.key()).matches()) {
            Fields.importable(arguments.get(0).toString()).ifPresent(field -> arguments.set(0, field.label(code)));
        }
        return messages.line(new Message(message.code(), message.key(), arguments));
    }

    /** Words a message that was stored as a line in English. One that is not recognised stays as it is. */
    public String stored(String line) {
        String diagnostic = line.replaceFirst("(?s).*\\[([a-z-]+)]$", "$1");
        return trySay("stored." + diagnostic)
                .map(text -> text + " [" + diagnostic + "]")
                .or(() -> MessageWording.COMMANDS.parse(line).map(messages::line))
                .orElse(line);
    }

    /** What goes in the field, with an example. */
    public String help(Field field) {
        return field.isUnmapped()
                ? say("form.unmapped")
                : help.getOrDefault(
                        "help." + field.name(),
                        help.getOrDefault(
                                field.namesAgents() ? "help.agent" : field.type() == ValueType.LINK ? "help.link" : "",
                                ""));
    }

    /** For a key that is made from a visitor's text. */
    public Optional<String> trySay(String key) {
        return Optional.ofNullable(words.get(key));
    }

    public String number(long number) {
        return NumberFormat.getIntegerInstance(locale).format(number);
    }

    public String day(LocalDate day) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(this.equals(ENGLISH) ? Locale.UK : locale)
                .format(day);
    }

    /** To the minute, in UTC. */
    public String time(Instant time) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
                .format(time.atOffset(ZoneOffset.UTC));
    }

    public String label(Term term) {
        int column = Field.LANGUAGES.indexOf(code) - Term.LANGUAGES.size() + 1;
        return column < 1
                ? term.label(code)
                : requireNonNull(TERMS.get(term.label("en")), term.uri()).get(column);
    }

    /** The name of a country or a region. */
    public String area(String area) {
        return Countries.name(area, code);
    }

    /** The name of a language, in English where there is none in this one. */
    public Optional<Value> language(String other) {
        return Stream.of(code, "en")
                .flatMap(in -> Languages.name(other, in).stream().map(name -> new Value(name, in, "")))
                .findFirst();
    }

    public Comparator<String> alphabet() {
        return Collator.getInstance(locale)::compare;
    }
}
