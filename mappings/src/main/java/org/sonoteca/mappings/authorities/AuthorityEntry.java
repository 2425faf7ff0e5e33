package org.sonoteca.mappings.authorities;

import org.sonoteca.catalogue.values.PlacePart;

/**
 * A place of GeoNames, or a language, dialect or family of Glottolog. A text that is absent is empty.
 *
 * @param id as {@link AuthorityIds} makes it
 * @param type a {@link PlacePart.Type}'s name, or one of the constants here
 * @param code by which records or other entries refer to it: a language's ISO code, or a division's path, such as US.TX
 * @param parent the path of the division that a place lies in, or the id of a languoid's top family
 */
public record AuthorityEntry(
        String id, String name, String type, String code, String parent, String point, long population) {
    public static final String LANGUAGE = "LANGUAGE";
    public static final String FAMILY = "FAMILY";

    /** A group that Glottolog keeps for its own bookkeeping, and that is no family. */
    public static final String PSEUDO_FAMILY = "PSEUDO_FAMILY";

    public boolean is(PlacePart.Type wanted) {
        return type.equals(wanted.name());
    }

    /** Whether the place is, or lies in, the country or division with that path. Every place lies in the empty path. */
    public boolean liesIn(String path) {
        return path.isEmpty() || ((code.isEmpty() ? parent : code) + ".").startsWith(path + ".");
    }
}
