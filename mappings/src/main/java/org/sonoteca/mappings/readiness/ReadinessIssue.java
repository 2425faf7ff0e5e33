package org.sonoteca.mappings.readiness;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Something that is amiss in a record. */
public enum ReadinessIssue {
    NO_TYPE(Weight.REFUSED, "no type that Europeana takes", "give resource_type as Sound, MovingImage or Text"),
    TEXT_WITHOUT_LANGUAGE(Weight.REFUSED, "the type Text and no language", "give the language"),
    NO_RIGHTS(
            Weight.REFUSED,
            "no rights statement that Europeana takes, and fallback-rights is none or is freer than its own terms",
            "set a license"),
    NO_LANGUAGE_CODE(
            Weight.REFUSED,
            "no language that has an ISO 639-3 code, and OLAC lists language resources only",
            "give language or subject_language as a code"),
    NO_LICENCE(Weight.WARNING, "no licence, so the archive's fallback statement stands in", "set a license"),
    LICENCE_NOT_TAKEN(
            Weight.WARNING,
            "a licence that Europeana does not take, or one without its version, so the fallback statement stands in",
            "give license as a creativecommons.org or rightsstatements.org URL"),
    TYPE_ASSUMED(
            Weight.WARNING, "no stated type, so default-type stands in", "give resource_type, area0 or a media file"),
    FAULTY_FILE(Weight.WARNING, "a file that is missing or cannot be read", "run sonoteca media to see which"),
    NO_TITLE(Weight.WARNING, "no title", "give one"),
    DATE_NOT_READ(Weight.WARNING, "a date that was not understood", "write it as 1975-06-21"),
    NO_SET_DESCRIPTION(Weight.WARNING, "no description, which Isidore reads from each set", "write one"),
    IN_NO_SET(Weight.WARNING, "no collection, and Isidore harvests by set", "give a parent"),
    NO_MEDIA(
            Weight.ADVICE,
            "no recording that the public can play, so content tier 1",
            "add a media file and set access to open"),

    FEW_LANGUAGE_TAGS(
            Weight.ADVICE,
            "too few texts with a language for metadata tier C",
            "set cataloguing-language, and use columns such as title@es"),
    FEW_ELEMENTS(
            Weight.ADVICE,
            "too few of date, place, creator and performer for metadata tier C",
            "add those that are known"),
    FEW_ENTITIES(
            Weight.ADVICE, "too few linked entities for metadata tier C", "add a date of recording or coordinates"),
    NO_DATE(Weight.ADVICE, "no date", "give recorded"),
    NO_NAME(Weight.ADVICE, "no creator or contributor", "give collector or performer");

    /** How much a cause matters. */
    public enum Weight {
        REFUSED,
        WARNING,
        ADVICE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Weight weight;
    private final String lack;
    private final String mend;

    ReadinessIssue(Weight weight, String lack, String mend) {
        this.weight = weight;
        this.lack = lack;
        this.mend = mend;
    }

    public Weight weight() {
        return weight;
    }

    /** Goes on from "412 records have". */
    public String lack() {
        return lack;
    }

    public String mend() {
        return mend;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name of the field that mends it. Empty where a file does. */
    public Optional<String> field() {
        return Optional.ofNullable(
                switch (this) {
                    case NO_TYPE, TYPE_ASSUMED -> "resource_type";
                    case TEXT_WITHOUT_LANGUAGE, NO_LANGUAGE_CODE -> "language";
                    case NO_RIGHTS, NO_LICENCE, LICENCE_NOT_TAKEN -> "license";
                    case NO_TITLE, FEW_LANGUAGE_TAGS -> "title";
                    case DATE_NOT_READ, NO_DATE, FEW_ELEMENTS, FEW_ENTITIES -> "recorded";
                    case NO_SET_DESCRIPTION -> "description";
                    case IN_NO_SET -> "parent";
                    case NO_NAME -> "collector";
                    case FAULTY_FILE, NO_MEDIA -> null;
                });
    }

    /** Whether one value on a collection mends all that is in it. */
    public boolean isInherited() {
        return Set.of(NO_RIGHTS, NO_LICENCE, NO_LANGUAGE_CODE, TEXT_WITHOUT_LANGUAGE)
                .contains(this);
    }
}
