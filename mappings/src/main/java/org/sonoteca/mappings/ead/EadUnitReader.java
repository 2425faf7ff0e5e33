package org.sonoteca.mappings.ead;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Reads the description of one unit. Whatever has audience="internal" is kept as private, at any depth. */
final class EadUnitReader {

    private static final Crosswalk CROSSWALK = new Crosswalk(EadUnitReader.class, "ead.txt");
    static final Set<FieldColumn> STATED = FieldColumn.whole(Stream.of(
                    CROSSWALK.fields(),
                    ContributorRoles.all().stream(),
                    Stream.of(
                            Fields.CODE,
                            Fields.LEVEL,
                            Fields.UNMAPPED_VALUE,
                            Fields.get("language_note"),
                            Fields.get("subtitle"),
                            Fields.get("issued"),
                            Fields.get("broadcast"),
                            Fields.COPYRIGHTED,
                            Fields.get("body_name")))
            .flatMap(fields -> fields));

    private static final List<List<String>> DATE_EVENTS =
            ClasspathResource.rows(EadUnitReader.class, "date-events.txt");
    private static final Set<String> BLOCKS =
            Set.of("p", "lb", "item", "chronitem", "row", "head", "addressline", "bibref", "defitem", "indexentry");
    private static final Set<String> APART =
            Set.of("entry", "event", "label", "extent", "dimensions", "physfacet", "quantity", "unittype");
    private static final Set<String> NAMES = Set.of("persname", "corpname", "famname", "name");
    private static final Pattern RELATOR = Pattern.compile(".*\\(([a-z]{3})\\)");

    private final EntryBuilder draft;

    private EadUnitReader(EntryBuilder draft) {
        this.draft = draft;
    }

    static void read(XmlElement unit, EntryBuilder draft) {
        new EadUnitReader(draft).children(unit);
    }

    static boolean isInternal(XmlElement element) {
        return element.attribute("audience").equalsIgnoreCase("internal");
    }

    /** The public texts of such elements in the unit's did. */
    static Stream<String> inDid(XmlElement unit, String name) {
        return unit.all("did").stream()
                .filter(did -> !isInternal(did))
                .flatMap(did -> did.all(name).stream())
                .map(element -> TextFolding.singleSpaced(text(element, false)))
                .filter(text -> !text.isEmpty());
    }

    static String allText(XmlElement element) {
        return text(element, true);
    }

    /** Line breaks in the file are spaces, and each paragraph is a line. */
    private static String text(XmlElement element, boolean withInternal) {
        return Stream.of(marked(element, withInternal).split("\0"))
                .map(TextFolding::singleSpaced)
                .filter(line -> !line.isEmpty())
                .collect(joining("\n"));
    }

    private static String marked(XmlElement element, boolean withInternal) {
        if (isInternal(element) && !withInternal) {
            return "";
        }
        // EAD3 writes a name or a heading in parts, and a span of time as its two ends.
        List<XmlElement> parts = element.children().stream()
                .filter(child -> child.name().equals("part"))
                .toList();
        if (!parts.isEmpty()) {
            return parts.stream()
                            .map(part -> marked(part, withInternal).strip())
                            .filter(part -> !part.isEmpty())
                            .collect(joining(NAMES.contains(element.name()) ? ", " : " -- "))
                    + element.textWith(child -> parts.contains(child) ? "" : " " + marked(child, withInternal));
        }
        return element.textWith(child -> {
            if (child.name().equals("todate")
                    || (child.name().equals("datesingle")
                            && element.name().equals("dateset")
                            && !child.equals(element.children().get(0)))) {
                return (child.name().equals("todate") ? " - " : ", ") + marked(child, withInternal);
            }
            String around =
                    BLOCKS.contains(child.name()) ? "\0" : APART.contains(child.name()) || withInternal ? " " : "";
            return around + marked(child, withInternal) + around;
        });
    }

    private void children(XmlElement parent) {
        draft.keep(parent.name(), TextFolding.singleSpaced(parent.textWith(child -> " ")));
        for (XmlElement element : parent.children()) {
            Optional<Field> field = CROSSWALK.find(parent, element);
            if (isInternal(element)) {
                keepInternal(element);
            } else if (element.name().equals("odd")
                    && ColumnRestrictionRule.named(element.attribute("type") + element.attribute("localtype"))
                            .mayBeAboutAccess()) {
                // AtoM writes a description's publication status so.
                draft.keep(
                        (element.attribute("type") + element.attribute("localtype")).replace(":", ""),
                        text(element, false));
            } else if (field.isPresent()
                    && !(element.name().equals("origination")
                            && !element.children().isEmpty())) {
                value(field.get(), element);
                inside(element);
            } else if (element.name().equals("langmaterial")
                    && element.textWith(child -> "").chars().anyMatch(Character::isLetter)) {
                draft.read(element.name(), "language_note", text(element, false));
                inside(element);
                element.all("language").stream()
                        .filter(language -> !isInternal(language))
                        .forEach(language -> value(Fields.get("language"), language));
            } else {
                children(element);
            }
        }
    }

    private void keepInternal(XmlElement element) {
        draft.keep("internal " + element.name(), allText(element));
        element.descendants().forEach(inner -> draft.keep("internal link", inner.attribute("href")));
        // A restriction holds, though its words are not shown.
        if (element.descendants().anyMatch(inner -> inner.name().equals("accessrestrict"))) {
            draft.read(element.name(), "access_note", "Ask the archive about access.");
        }
    }

    /** What stands inside a text and is more than text: links, dates, and names with a role. */
    private void inside(XmlElement outer) {
        for (XmlElement element : outer.children()) {
            if (isInternal(element)) {
                keepInternal(element);
                continue;
            }
            if (element.name().equals("unitdate")) {
                value(Fields.RECORDED, element);
            } else if (NAMES.contains(element.name())
                    && outer.name().equals("unittitle")
                    && !element.attribute("role").isEmpty()) {
                value(Fields.get("contributor"), element);
            } else if (element.name().equals("accessrestrict") && !outer.name().equals("accessrestrict")) {
                value(Fields.ACCESS_NOTE, element);
            }
            draft.keep("link", element.attribute("href"));
            inside(element);
        }
    }

    private void value(Field field, XmlElement element) {
        String where = element.name();
        String line = TextFolding.singleSpaced(text(element, false));
        switch (field.type()) {
            case DATE ->
                dateField(field, element)
                        .ifPresentOrElse(
                                meant -> date(meant, element, line),
                                () -> draft.keep(
                                        where + " " + element.attribute("datechar"),
                                        line.isEmpty() ? element.attribute("normal") : line));
            case LANGUAGE -> {
                Optional<String> code = Languages.code(element.attribute("langcode"));
                code.ifPresentOrElse(
                        known -> draft.add(
                                where, field, new Value(line.isEmpty() ? known : TextCleaning.stored(line), "", known)),
                        () -> draft.read(where, field.name(), line.isEmpty() ? element.attribute("langcode") : line));
            }
            case LINK -> {
                draft.read(where, field.name(), element.attribute("href"));
                draft.keep(where, line + " " + element.attribute("title"));
            }
            case TERM -> term(field, element, TextCleaning.stored(IsbdPunctuation.bare(line)));
            default ->
                draft.read(
                        where,
                        field.name(),
                        where.equals("unitid") && line.equals(draft.values().code())
                                ? ""
                                : running(field, element, line));
        }
    }

    private String running(Field field, XmlElement element, String line) {
        if (element.name().equals("container")) {
            return element.attribute("type") + element.attribute("localtype") + " " + line;
        }
        if (field.equals(Fields.TITLE)) {
            List<String> lines = text(element, false).lines().toList();
            lines.stream().skip(1).forEach(further -> draft.read(element.name(), "subtitle", further));
            return lines.isEmpty() ? "" : lines.get(0);
        }
        // A heading only repeats the field's label.
        String heading = element.first("head").map(head -> text(head, false)).orElse("");
        draft.keep(element.name() + " head", heading);
        String text = text(element, false);
        return text.startsWith(heading) && text.length() > heading.length() ? text.substring(heading.length()) : text;
    }

    /** The attribute datechar says what happened on a date. A wall counts from recorded, so a date of another event stays out of it. */
    private static Optional<Field> dateField(Field listed, XmlElement element) {
        String event = TextFolding.fold(element.attribute("datechar"));
        return event.isEmpty()
                ? Optional.of(listed)
                : DATE_EVENTS.stream()
                        .filter(row -> event.matches(row.get(1)))
                        .findFirst()
                        .map(row -> Fields.get(row.get(0)));
    }

    private void date(Field field, XmlElement element, String typed) {
        String standard = element.descendants()
                .map(date -> date.attribute("standarddate"))
                .filter(date -> !date.isEmpty())
                .collect(joining(element.first("dateset").isPresent() ? ", " : "/"));
        String normal = ValueReader.NATIVE
                .read(field, (element.attribute("normal") + standard).replaceFirst("^(.+)/\\1$", "$1"))
                .machine();
        // A normal form often gives only the year of a day.
        Optional<Edtf> own = Edtf.parse(ValueReader.NATIVE.read(field, typed).machine());
        boolean typedSaysMore = Edtf.parse(normal)
                .flatMap(span -> own.filter(days -> !days.earliest().isBefore(span.earliest())
                        && !days.latest().isAfter(span.latest())))
                .isPresent();
        if (normal.isEmpty() || typedSaysMore) {
            draft.read(element.name(), field.name(), typed);
        } else {
            draft.add(
                    element.name(),
                    field,
                    new Value(typed.isEmpty() ? normal : TextCleaning.stored(typed), "", normal));
        }
    }

    private void term(Field field, XmlElement element, String name) {
        draft.read(element.name(), "body_name", element.name().equals("corpname") ? name : "");
        String stated = element.attribute("role") + element.attribute("relator");
        String role = RELATOR.matcher(stated).replaceFirst("$1");
        if (field.namesAgents() && !role.isEmpty() && !role.equalsIgnoreCase("subject")) {
            Crosswalk.addName(
                    draft,
                    element.name(),
                    field,
                    name,
                    List.of(ContributorRoles.findInEnglish(role).isPresent() ? role : stated));
        } else {
            draft.read(
                    element.name(),
                    name.matches(".* (-- |[|$][vxyz]).*") && field.name().startsWith("named_")
                            ? "subject"
                            : field.name(),
                    name);
        }
    }
}
