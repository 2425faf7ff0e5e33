package org.sonoteca.catalogue.values;

/** Whose rules a catalogue follows. The same marks mean different things under each. */
public enum CataloguingStandard {
    /** Sonoteca's own: EDTF and ISO 8601, and whatever cannot be misunderstood. */
    NATIVE,
    /** The FAMDT guide: a slash separates values. */
    FAMDT,
    /** NMX-R-002: "c2006" is a copyright date. */
    NMX,
    /** The LAIS manual: brackets mean approximate. */
    LAIS,
    /** MARC 21: a duration is six digits. */
    MARC
}
