package org.sonoteca.mappings.columns;

import java.util.regex.Pattern;

/** Recognises e-mail addresses, telephone numbers and street addresses in a text. */
public final class PersonalDetails {

    private static final Pattern EMAIL =
            Pattern.compile("(?<![\\w.+-])[\\w.+-]{1,64}@[\\w-]{1,63}(\\.[\\w-]{1,63}){0,5}\\.\\p{L}{2,24}\\b");

    /** With a country code, after a word for telephone, or grouped as in North America or France. Dates and shelfmarks are not. */
    private static final Pattern TELEPHONE = Pattern.compile(
            "(?<![\\w/.:=-])(\\+\\d{1,3}([ .-]?\\(?\\d{1,4}\\)?){2,6}(?<=\\d{2})(?<=[\\d ().-]{9})"
                    + "|(?iu:(tel|phone|telephone|tel[eé]fono?e?|t[eé]l[eé]phone|t[eé]l|cell?|mobile?|fax))[.: ]{1,3}\\(?\\d[\\d ().-]{5,18}\\d"
                    + "|(\\(\\d{2,4}\\) ?\\d{3,5}[ .-]|\\d{3}[.-]\\d{3}[.-])\\d{4}|0\\d([ .]\\d\\d){4}|0\\d{2,4} \\d{3,4} ?\\d{3,4})(?![\\w/-])");

    private static final Pattern STREET = Pattern.compile(
            "(?iu)\\b\\d{1,5}[a-z]?,? (\\S+ ){1,3}(street|st|road|rd|avenue|ave|lane|ln|drive|dr|boulevard|blvd|way|court|terrace)\\b"
                    + "|\\b\\d{1,4}(bis)?,? (rue|avenue|boulevard|chemin|impasse)\\b"
                    + "|\\b(calle|avenida|carrera|rua|via|viale|piazza) [^\\d]{0,40}\\d|(stra(ss|ß)e|str\\.|gasse|weg|platz) \\d");

    private PersonalDetails() {}

    /** The text with "[…]" in place of each e-mail address and telephone number. */
    public static String withoutContacts(String text) {
        String withoutEmail = text.indexOf('@') < 0 ? text : EMAIL.matcher(text).replaceAll("[…]");
        return text.chars().filter(Character::isDigit).count() < 7
                ? withoutEmail
                : TELEPHONE.matcher(withoutEmail).replaceAll("[…]");
    }

    public static boolean hasContact(String text) {
        return !withoutContacts(text).equals(text);
    }

    public static boolean isStreetAddress(String place) {
        return place.length() < 500
                && place.chars().anyMatch(Character::isDigit)
                && STREET.matcher(place).find();
    }
}
