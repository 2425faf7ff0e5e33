package org.sonoteca.server.desk.records;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Set;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.ValueType;

/** Says back to a cataloguer how a value was read. */
public final class ValueFeedback {
    private ValueFeedback() {}

    /** Empty where there is nothing to add to the text. */
    public static String of(Field field, Value value, Language language) {
        String reading = value.reading();
        if (!value.isRead()) {
            return Set.of(ValueType.DATE, ValueType.OPENS, ValueType.DURATION, ValueType.TIME)
                                    .contains(field.type())
                            && !value.text().isEmpty()
                    ? language.say("form.unread")
                    : "";
        }
        String words = switch (field.type()) {
            case DATE -> Edtf.parse(reading).map(days -> days(days, language)).orElse("");
            case OPENS -> language.day(LocalDate.parse(reading));
            case DURATION, TIME -> TimeFormat.clock(Duration.parse(reading));
            case LANGUAGE ->
                language.language(reading)
                        .map(name -> name.text() + " (" + reading + ")")
                        .orElse(reading);
            case COUNTRY -> language.area(reading);
            case CODE -> ControlledTerms.byUri(reading).map(language::label).orElse("");
            case POINT, AREA0, MEDIA -> reading;
            case ACCESS, LEVEL -> ofChoice(field, value, language);
            default -> "";
        };
        return words.equals(value.text()) ? "" : words;
    }

    /** A level or an access is stored as an English word. This gives it in another language, and is empty for any other field. */
    public static String ofChoice(Field field, Value value, Language language) {
        return language.equals(Language.ENGLISH)
                        || (field.type() != ValueType.ACCESS && field.type() != ValueType.LEVEL)
                ? ""
                : language.trySay((field.type() == ValueType.ACCESS ? "access." : "level.") + value.reading())
                        .orElse("");
    }

    private static String days(Edtf days, Language language) {
        return days.earliest().equals(days.latest())
                ? language.day(days.latest())
                : (days.hasStart() ? language.day(days.earliest()) : "…") + " – "
                        + (days.hasEnd() ? language.day(days.latest()) : "…");
    }
}
