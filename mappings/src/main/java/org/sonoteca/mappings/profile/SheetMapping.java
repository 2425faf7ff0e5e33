package org.sonoteca.mappings.profile;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sonoteca.vocabularies.TextFolding;

/**
 * How a sheet was read, as the archive remembers it. It is stored as JSON, so the names of its parts must not change.
 * Columns are named by their {@link Profile#key}.
 *
 * @param file the sheet's {@link #fileKey}
 * @param header all its columns
 * @param guessed the target that Sonoteca chose for each column, which may be "private"
 * @param separators what stands between several values, for the columns where that was found
 * @param chosen the targets that the operator gave with {@code --map}
 * @param phrases what the operator said with {@code --phrase}, each as PHRASE=LEVEL
 * @param profile the name of a built-in profile or the text of the operator's own; empty if none was given
 */
public record SheetMapping(
        String file,
        List<String> header,
        Map<String, String> guessed,
        Map<String, String> separators,
        Map<String, String> chosen,
        List<String> phrases,
        String profile,
        CodeSource codes) {

    /**
     * Where the rows' codes and parents come from. A text that is absent is empty.
     *
     * @param columns the first of these that a row fills gives its code
     * @param madeFrom the columns whose digest is the code of a row that fills none
     * @param salt goes into that digest, so that two sheets with a "Side A" do not share its code
     * @param prefix stands before each code, because another sheet has the same numbers
     * @param key the column whose values the parent column names
     * @param isQualified whether a child's code starts with its parent's
     * @param mayRepeat whether a repeated code is another record's, and not a mistake
     */
    public record CodeSource(
            List<String> columns,
            List<String> madeFrom,
            String salt,
            String prefix,
            String key,
            String parent,
            boolean isQualified,
            boolean mayRepeat) {

        public static final CodeSource NONE = new CodeSource(List.of(), List.of(), "", "", "", "", false, false);
    }

    /** The same for a file in another folder, with another extension, or under the plain name that an upload gets. */
    public static String fileKey(String name) {
        return TextFolding.fold(name).replaceAll("^[^\\[]*[/\\\\]|\\.\\w{2,4}(?=$|\\[)|[^\\p{L}\\p{N}]", "");
    }

    /** The share of the columns that the two headers have in common. */
    double likeness(List<String> other) {
        Set<String> all = new HashSet<>(header);
        long common = other.stream().distinct().filter(all::contains).count();
        all.addAll(other);
        return (double) common / all.size();
    }
}
