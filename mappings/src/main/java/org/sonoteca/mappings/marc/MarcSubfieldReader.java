package org.sonoteca.mappings.marc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.AuthorityUri;
import org.sonoteca.catalogue.values.CataloguingStandard;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.catalogue.values.ParsedValue;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.vocabularies.Fields;

/** Moves the subfields of a record into a draft, and knows which are left. */
final class MarcSubfieldReader {

    static final ValueReader READER = new ValueReader(CataloguingStandard.MARC, DateOrder.UNKNOWN);

    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)\\[*(s\\. ?[ln]\\.?|.* not identified)(].*)?");
    private static final Pattern LENGTH = Pattern.compile("\\(([^()]*\\d[^()]*)\\)");
    static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[5-9]|20)\\d\\d(?!\\d)");

    /** MARC 21's way to carry a character that MARC-8 lacks. */
    private static final Pattern REFERENCE = Pattern.compile("&#x(\\p{XDigit}{4,5});");

    private static final Map<Character, String> JOINERS =
            Map.of(':', " : ", ';', " ; ", ',', ", ", '.', ". ", '-', " -- ", '/', " / ");

    final MarcRecord record;
    final EntryBuilder draft;
    private final Map<MarcRecord.Tagged, String> taken = new HashMap<>();

    MarcSubfieldReader(MarcRecord record, EntryBuilder draft) {
        this.record = record;
        this.draft = draft;
    }

    /** The texts of these subfields, which then count as mapped. */
    List<String> take(MarcRecord.Tagged field, String codes) {
        taken.merge(field, codes, String::concat);
        return field.texts(codes).stream()
                .map(MarcSubfieldReader::clean)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /**
     * Takes subfields as one text.
     *
     * @param pattern their codes. A mark before a code is the punctuation that leads to that subfield.
     */
    String join(MarcRecord.Tagged field, String pattern) {
        taken.merge(field, pattern, String::concat);
        StringBuilder text = new StringBuilder();
        for (MarcRecord.Subfield subfield : field.subfields()) {
            int at = Character.isLetterOrDigit(subfield.code()) ? pattern.indexOf(subfield.code()) : -1;
            if (at >= 0 && !clean(subfield.text()).isEmpty()) {
                String joiner = at > 0 ? JOINERS.getOrDefault(pattern.charAt(at - 1), " ") : " ";
                if (text.length() > 0) {
                    text.replace(
                            0,
                            text.length(),
                            joiner.equals(" ") ? text.toString() : IsbdPunctuation.bare(text.toString()));
                    text.append(joiner.equals(". ") && text.toString().endsWith(".") ? " " : joiner);
                }
                text.append(clean(subfield.text()));
            }
        }
        return text.toString();
    }

    /** Without the marks around words that do not sort, and without a sort key. */
    private static String clean(String text) {
        return TextCleaning.stored(REFERENCE
                .matcher(text)
                .replaceAll(hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))))
                .replaceAll(
                        "[\\u0088\\u0089\\u0098\\u009c]|<<(?=.{1,12}>>)|(?<=<<.{1,12})>>|\\+\\*[\\d .-]{1,40}\\+:",
                        ""));
    }

    /** Notes the URIs that $0 and $1 give for a heading. The field is still kept whole, as it may have other numbers. */
    void addAuthorityUris(MarcRecord.Tagged field, String heading) {
        field.texts("01")
                .forEach(uri -> draft.read(
                        field.tag(),
                        Fields.AUTHORITY_URI.name(),
                        AuthorityUri.text(heading, uri.replaceFirst("^\\(uri\\)", ""))));
    }

    /** Adds an element without the punctuation that follows it. "[s.n.]" names nobody, and is kept privately. */
    void add(String tag, String field, String element) {
        String text = IsbdPunctuation.balanced(IsbdPunctuation.bare(element));
        if (PLACEHOLDER.matcher(text).matches()) {
            draft.keep(tag, text);
        } else {
            draft.read(tag, new FieldColumn(Fields.get(field), ""), text, READER);
        }
    }

    /** Adds a date as it was transcribed. If that is not understood, its one year or else the coded date is its reading. */
    void addDate(String tag, String field, String transcribed, String coded) {
        String text = IsbdPunctuation.balanced(IsbdPunctuation.bare(transcribed));
        List<String> years =
                YEAR.matcher(text).results().map(MatchResult::group).toList();
        ParsedValue fallback =
                READER.read(Fields.RECORDED, years.size() == 1 && !coded.contains(years.get(0)) ? years.get(0) : coded);
        ParsedValue own = READER.read(Fields.RECORDED, text);
        if (!own.isRead() && !own.remarks().isEmpty() && fallback.isRead()) {
            draft.add(tag, Fields.get(field), new Value(text, "", fallback.machine()));
        } else {
            add(tag, field, text);
        }
    }

    /** The playing time in brackets in the first extent that has one, unless the duration is known. */
    void addDurationFromExtent() {
        draft.values().texts(Fields.get("extent")).stream()
                .flatMap(extent -> LENGTH.matcher(extent)
                        .results()
                        .map(found -> found.group(1).replaceFirst("(?<=\\D): .*", "")))
                .filter(text -> !draft.has(Fields.DURATION)
                        && !text.contains("-")
                        && READER.read(Fields.DURATION, text).isRead())
                .findFirst()
                .ifPresent(text -> draft.read("extent", new FieldColumn(Fields.DURATION, ""), text, READER));
    }

    /** Codes may be run together, as in "engfre". Those for no language, or for several, name none. */
    void addLanguages(String tag, String field, List<String> codes) {
        codes.stream()
                .flatMap(text ->
                        text.matches("([a-z]{3}){2,12}") ? Stream.of(text.split("(?<=\\G...)")) : Stream.of(text))
                .forEach(code -> {
                    if (Set.of("und", "zxx", "mul").contains(code)) {
                        draft.keep(tag, code);
                    } else {
                        add(tag, field, code);
                    }
                });
    }

    /** A field that has any subfield left is kept whole, for staff. */
    void keepTheRest() {
        draft.keep("LDR", record.leader().replace(' ', '\\'));
        for (MarcRecord.Tagged field : record.fields()) {
            if (field.subfields().stream()
                    .anyMatch(subfield -> taken.getOrDefault(field, "").indexOf(subfield.code()) < 0)) {
                draft.keep(field.tag(), field.written());
            }
        }
    }
}
