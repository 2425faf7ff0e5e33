package org.sonoteca.vocabularies;

/** How a field's typed text is read, and so what its machine form is. */
public enum ValueType {
    /** Plain text. It has no machine form. */
    TEXT,
    /** One of the five levels of description. */
    LEVEL,
    /** The code of another record, a URL, or a reference in words. */
    LINK,
    /** The name of a person, place, subject or the like, which gets a URI of its own. If roles follow
     * a person's name in brackets, the machine form is the name alone. */
    TERM,
    /** A language; the machine form is its ISO 639-3 code. */
    LANGUAGE,
    /** A country; the machine form is its ISO 3166-1 alpha-2 code. */
    COUNTRY,
    /** A point on Earth; the machine form is latitude and longitude. */
    POINT,
    /** A term of a {@link Scheme}; the machine form is its URI. */
    CODE,
    /** An ISBD Area 0 statement; the machine form is the statement in English. */
    AREA0,
    /** A date or a span of dates; the machine form is EDTF. */
    DATE,
    /** A length of time; the machine form is ISO 8601. */
    DURATION,
    /** An offset into a recording. As a duration, but a bare number counts seconds. */
    TIME,
    /** One of the four levels of access. */
    ACCESS,
    /** The end of an embargo; the machine form is the first open day. */
    OPENS,
    /** A measurement; the machine form is a decimal number. */
    NUMBER,
    /** Yes or no. */
    FLAG,
    /** A file or a URL; the machine form is the media type of a file that could be read. */
    MEDIA
}
