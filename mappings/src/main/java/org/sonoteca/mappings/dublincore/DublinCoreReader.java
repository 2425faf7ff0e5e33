package org.sonoteca.mappings.dublincore;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** Reads the elements of a simple, qualified or OLAC Dublin Core record into a draft. */
public final class DublinCoreReader {

    private static final Map<String, Field> CROSSWALK =
            ClasspathResource.rows(DublinCoreReader.class, "crosswalk.txt").stream()
                    .collect(Collectors.toMap(row -> row.get(0), row -> Fields.get(row.get(1))));
    private static final Pattern NAME_AND_ROLE = Pattern.compile("(?s)(.*\\S) \\(([a-z_]+)\\)");

    /** The OpenAIRE, Eprints and COAR terms for access that is not open. Simple Dublin Core puts them in rights. */
    private static final Pattern RESTRICTION =
            Pattern.compile("(?i)\\S*/((closed|restricted|embargoed)Access|access_right/c_(14cb|16ec|f1cf))");

    private DublinCoreReader() {}

    public static boolean isDublinCore(XmlElement element) {
        return element.namespace().equals(Namespaces.DC) || element.namespace().equals(Namespaces.DCTERMS);
    }

    /** Every field that a record of this kind sets or empties. */
    public static Stream<Field> fields() {
        return Stream.of(
                        CROSSWALK.values().stream(),
                        ContributorRoles.all().stream(),
                        Stream.of(Fields.DURATION, Fields.UNMAPPED_VALUE))
                .flatMap(fields -> fields);
    }

    public static void read(XmlElement element, EntryBuilder draft) {
        String where = element.name();
        String text = TextCleaning.stored(element.text());
        String code = element.attribute("code");
        String type = element.attribute("type").replaceFirst(".*:", "");
        Field plain = isDublinCore(element) ? CROSSWALK.get(where) : null;
        if (plain == null) {
            draft.keep(
                    where,
                    TextFolding.singleSpaced(code + " " + (text.isEmpty() ? element.attribute("resource") : text)));
            return;
        }
        Field field = CROSSWALK.getOrDefault(where + "/" + type, plain);
        String language = language(element, draft);
        if (field.type() == ValueType.LANGUAGE && !code.isEmpty()) {
            readLanguage(where, field, new Value(text.isEmpty() ? code : text, language, code), draft);
        } else if (field.namesAgents()) {
            readName(where, new FieldColumn(field, language), TextFolding.singleSpaced(text), code, draft);
        } else if (!code.isEmpty()) {
            draft.read(where, new FieldColumn(field, ""), code, ValueReader.NATIVE);
            draft.read(where, new FieldColumn(plain, language), text.equals(code) ? "" : text, ValueReader.NATIVE);
        } else {
            String value = text.isEmpty() ? element.attribute("resource") : text;
            String typed = type.equals("TGN") && value.matches("\\d+") ? "http://vocab.getty.edu/tgn/" + value : value;
            draft.read(where, new FieldColumn(byContent(field, typed, draft), language), typed, ValueReader.NATIVE);
        }
    }

    private static Field byContent(Field field, String text, EntryBuilder draft) {
        return switch (field.name()) {
            case "extent" ->
                !draft.has(Fields.DURATION)
                                && !text.contains("-")
                                && ValueReader.NATIVE
                                        .read(Fields.DURATION, text)
                                        .isRead()
                        ? Fields.DURATION
                        : field;
            case "genre" -> Scheme.DCMI_TYPE.find(text).isPresent() ? Fields.RESOURCE_TYPE : field;
            case "rights" -> RESTRICTION.matcher(text).matches() ? Fields.ACCESS_NOTE : field;
            default -> field;
        };
    }

    /** A retired or private code is kept too. */
    private static void readLanguage(String where, Field field, Value named, EntryBuilder draft) {
        String code = Languages.code(named.reading()).orElse(named.reading());
        if (code.matches("[a-z]{3}")) {
            draft.add(where, field, named.withReading(code));
        } else {
            draft.add(where, field, named.withReading(""));
            draft.add(where, field, new Value(code, named.language(), ""));
        }
    }

    /** The role is an OLAC code, or stands in brackets after the name. */
    private static void readName(String where, FieldColumn column, String text, String code, EntryBuilder draft) {
        Matcher bracketed = NAME_AND_ROLE.matcher(text);
        boolean inBrackets = code.isEmpty() && bracketed.matches();
        Optional<Field> role = ContributorRoles.findInEnglish(inBrackets ? bracketed.group(2) : code);
        String name = role.isPresent()
                ? (inBrackets ? bracketed.group(1) : text)
                : (code.isEmpty() ? text : text + " (" + code + ")");
        draft.read(where, new FieldColumn(role.orElse(column.field()), column.language()), name, ValueReader.NATIVE);
    }

    private static String language(XmlElement element, EntryBuilder draft) {
        Optional<String> tag = TextCleaning.languageTag(element.language());
        if (tag.isEmpty() && !element.language().isBlank()) {
            draft.report(element.name(), Remark.warning("language-tag").about(element.language()));
        }
        return tag.orElse("");
    }
}
