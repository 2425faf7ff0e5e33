package org.sonoteca.catalogue.values;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.area0.Area0;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;
import org.sonoteca.vocabularies.ValueType;

/** Reads any field's value, by the type that the field declares. */
public record ValueReader(CataloguingStandard convention, DateOrder order) {

    public static final ValueReader NATIVE = new ValueReader(CataloguingStandard.NATIVE, DateOrder.UNKNOWN);

    /** Longer than any date, code or statement. Only this much is ever matched against a pattern. */
    private static final int LONGEST = 400;

    /** For each reader, and each type that takes long to read. */
    private static final Map<List<Object>, TextMemoizer<ParsedValue>> READ = new ConcurrentHashMap<>();

    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "si", "oui", "vrai", "verdadero");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "non", "faux", "falso");

    public ParsedValue read(Field field, String typed) {
        String text = typed.length() > LONGEST ? "…" : typed;
        return field.type() == ValueType.DATE || field.type() == ValueType.DURATION
                ? READ.computeIfAbsent(
                                List.of(this, field.type()), key -> new TextMemoizer<>(fresh -> byType(field, fresh)))
                        .of(text)
                : byType(field, text);
    }

    private ParsedValue byType(Field field, String text) {
        return switch (field.type()) {
            case TEXT, LINK, MEDIA, NUMBER -> ParsedValue.NONE;
            case TERM ->
                ParsedValue.of(NameWithRoles.parse(text)
                        .filter(credit -> field.namesAgents() && credit.isUnderstood())
                        .map(NameWithRoles::name)
                        .orElse(""));
            case DATE -> plausible(new DateReader(convention, order).read(text));
            case OPENS -> opens(new DateReader(convention, order).read(text));
            case DURATION -> new DurationReader(convention).read(text);
            case TIME -> new DurationReader(convention).readOffset(text);
            case LANGUAGE -> ParsedValue.of(Languages.code(text).orElse(""));
            // LAIS writes names, so "CA" there is California.
            case COUNTRY ->
                ParsedValue.of(Countries.code(text)
                        .filter(code -> convention != CataloguingStandard.LAIS || text.length() > 2)
                        .orElse(""));
            case POINT -> orText(Point.parse(text).map(Point::toString), "point-unread");
            case CODE ->
                orText(field.scheme().flatMap(scheme -> scheme.find(text)).map(Term::uri), "term-unknown");
            case AREA0 -> orText(Area0.parse(text).map(area0 -> area0.statement("en")), "area0-unread");
            case FLAG -> orText(flag(TextFolding.fold(text)), "flag-unread");
            case LEVEL -> orError(Level.named(text).map(Level::word), "level-unknown");
            case ACCESS -> orError(Access.named(text).map(Access::word), "access-unknown.level");
        };
    }

    /** Whether a reading that a file gives beside a text is one that the field can have. */
    public static boolean isPossible(Field field, Value value) {
        String reading = value.reading();
        return switch (field.type()) {
            case LANGUAGE -> reading.matches("([a-z]{3})?");
            case DATE ->
                reading.isEmpty()
                        || (reading.length() <= LONGEST && Edtf.parse(reading).isPresent());
            case TERM ->
                reading.isEmpty()
                        || (field.namesAgents() && NameWithRoles.of(value).isPresent());
            case ACCESS, LEVEL ->
                !reading.isEmpty() && NATIVE.read(field, reading).machine().equals(reading);
            default -> NATIVE.read(field, reading).machine().equals(reading);
        };
    }

    /** A slip such as 0975 must not give a date, since a moving wall would count from it. */
    private static ParsedValue plausible(ParsedValue date) {
        boolean isImplausible = Edtf.parse(date.machine())
                .filter(days -> (days.hasEnd() && days.latest().getYear() < 1000)
                        || (days.hasStart() && days.earliest().getYear() > 2100))
                .isPresent();
        return isImplausible ? ParsedValue.unread("date-implausible") : date;
    }

    /** An embargo that names a day ends on that day. One that names a month or a year ends when that is over. */
    private static ParsedValue opens(ParsedValue date) {
        Optional<Edtf> days = Edtf.parse(date.machine())
                .filter(span -> span.hasEnd() && span.latest().getYear() < 9999);
        if (days.isEmpty()) {
            return ParsedValue.unread("opens-unread");
        }
        LocalDate last = days.get().latest();
        return date.map(edtf -> (last.equals(days.get().earliest()) ? last : last.plusDays(1)).toString());
    }

    private static Optional<String> flag(String word) {
        return YES.contains(word) || NO.contains(word)
                ? Optional.of(String.valueOf(YES.contains(word)))
                : Optional.empty();
    }

    private static ParsedValue orText(Optional<String> machine, String key) {
        return machine.map(ParsedValue::of).orElseGet(() -> ParsedValue.unread(key));
    }

    private static ParsedValue orError(Optional<String> machine, String key) {
        return machine.map(ParsedValue::of).orElseGet(() -> ParsedValue.NONE.and(Remark.error(key)));
    }
}
