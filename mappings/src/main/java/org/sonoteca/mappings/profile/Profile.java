package org.sonoteca.mappings.profile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.CataloguingStandard;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.TextFolding;

/**
 * How one kind of sheet is read. {@code docs/sources/profiles.md} explains each part. Names are held as {@link #key}s.
 *
 * @param name what {@code --profile} calls it
 * @param label what a summary calls it
 * @param signatures a header that has all the columns of one of these is of this kind
 * @param ownColumns those of its columns that it does not take from the profile that it extends
 * @param text the YAML that it was read from
 * @param phrases the access that each phrase stands for; empty for one that states none
 */
public record Profile(
        String name,
        String label,
        String text,
        List<Set<String>> signatures,
        CataloguingStandard convention,
        String separator,
        DateOrder dateOrder,
        Set<String> placeholders,
        Map<String, ColumnTarget> columns,
        Set<String> ownColumns,
        Map<String, FieldColumn> above,
        Map<String, Optional<Access>> phrases,
        Map<Field, String> fixed,
        List<Field> codeFrom,
        ShaclValidation validation) {

    static final Profile BLANK = new Profile(
            "",
            "",
            "",
            List.of(),
            CataloguingStandard.NATIVE,
            ";",
            DateOrder.UNKNOWN,
            Set.of(),
            Map.of(),
            Set.of(),
            Map.of(),
            Map.of(),
            Map.of(),
            List.of(),
            ShaclValidation.NONE);

    private static final Pattern SECTION = Pattern.compile("(\\d(?:\\.\\d){1,3})\\.?:? +(.+)");

    private static final Pattern MARK = Pattern.compile(" ?[:*]{1,2}$");
    private static final Pattern SLASH = Pattern.compile(" ?/ ?");
    private static final Pattern GAP = Pattern.compile("[ _-]+");
    private static final Pattern EXAMPLE = Pattern.compile(" ?\\(e\\.g\\..*");
    private static final Pattern LANGUAGE = Pattern.compile("\\[([a-z]{2}(_[A-Z]{2})?)?]$");
    private static final Pattern NUMBER = Pattern.compile("[_ ]\\d+$");

    /** The same for names that differ in case, accents, spacing, or a colon or a star at the end. */
    public static String key(String name) {
        String bare = MARK.matcher(TextFolding.fold(name)).replaceFirst("").replace('’', '\'');
        return GAP.matcher(SLASH.matcher(bare).replaceAll("/")).replaceAll("_");
    }

    /** The keys under which a header cell may be listed, the most exact first. A form explains itself on a second line. */
    public static List<String> keys(String cell) {
        String line = cell.lines().findFirst().orElse("").strip();
        Matcher section = SECTION.matcher(line);
        return Stream.concat(
                        Stream.of(
                                cell,
                                line,
                                EXAMPLE.matcher(line).replaceFirst(""),
                                NUMBER.matcher(line).replaceFirst("_N"),
                                LANGUAGE.matcher(line).replaceFirst("")),
                        section.matches() ? Stream.of(section.group(2), section.group(1)) : Stream.of())
                .distinct()
                .map(Profile::key)
                .distinct()
                .toList();
    }

    public long signsIn(Set<String> header) {
        return signatures.stream().filter(header::containsAll).count();
    }

    /** Whether the text only says that there is nothing to say. */
    public boolean isPlaceholder(String text) {
        return text.length() < 100 && placeholders.contains(phrase(text));
    }

    /** The same for phrases that differ in case, accents, spacing or a full stop at the end. */
    public static String phrase(String text) {
        return TextFolding.fold(text).replaceFirst("\\.$", "");
    }
}
