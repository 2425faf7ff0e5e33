package org.sonoteca.catalogue;

/**
 * One value of a field. A part that is absent is the empty string.
 *
 * @param text what the cataloguer typed
 * @param language the text's language tag
 * @param reading the machine form that was read from the text, as the field's value type defines it
 */
public record Value(String text, String language, String reading) {

    public static Value of(String text) {
        return new Value(text, "", "");
    }

    /** A value that no cataloguer typed. Its text is its machine form. */
    public static Value exactly(Object machine) {
        return new Value(machine.toString(), "", machine.toString());
    }

    public Value withReading(String machine) {
        return new Value(text, language, machine);
    }

    public boolean isRead() {
        return !reading.isEmpty();
    }

    /** The machine form, or else the text. */
    public String readingOrText() {
        return isRead() ? reading : text;
    }

    /** The publication stores digests of this text, so it must stay as it is when names in the code change. */
    @Override
    public String toString() {
        return "Value[text=" + text + ", language=" + language + ", reading=" + reading + "]";
    }
}
