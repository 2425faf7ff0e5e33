package org.sonoteca.catalogue.access;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** What the public gets of a record, from the most to the least. */
public enum Access {
    /** Description and media. */
    OPEN,
    /** Description only. */
    METADATA,
    /** A group's own description, and nothing inside it. */
    ON_REQUEST,
    /** Nothing, here or below. */
    CLOSED;

    /** The fields in which a record states who may have it. */
    public static final List<Field> FIELDS = List.of(
            Fields.ACCESS,
            Fields.OPENS,
            Fields.MOVING_WALL,
            Fields.WALL_FROM,
            Fields.ACCESS_NOTE,
            Fields.SOURCE_ACCESS,
            Fields.WITHHELD,
            Fields.MARKED_BY);

    /** Knows the four words alone, whatever their case: a synonym would be a guess about consent. */
    public static Optional<Access> named(String typed) {
        String word = TextFolding.fold(typed).replaceAll("[ _]", "-");
        return Arrays.stream(values())
                .filter(access -> access.word().equals(word))
                .findFirst();
    }

    /** The level that a record states. A note, an end or a wall without a level implies a restriction. */
    public static Optional<Access> statedOn(Description record) {
        if (record.has(Fields.WITHHELD)) {
            return Optional.of(CLOSED);
        }
        if (record.has(Fields.ACCESS)) {
            return record.reading(Fields.ACCESS).flatMap(Access::named).or(() -> Optional.of(CLOSED));
        }
        if (record.has(Fields.SOURCE_ACCESS)) {
            return record.reading(Fields.SOURCE_ACCESS).flatMap(Access::named).or(() -> Optional.of(CLOSED));
        }
        boolean implied = record.has(Fields.ACCESS_NOTE) || record.has(Fields.OPENS) || hasWall(record);
        return implied ? Optional.of(METADATA) : Optional.empty();
    }

    public static boolean hasWall(Description record) {
        return record.readings(Fields.MOVING_WALL).contains("true");
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Value value() {
        return Value.of(word()).withReading(word());
    }
}
