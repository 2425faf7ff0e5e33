package org.sonoteca.mappings.input;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** Takes out of an entry's public values what another program has left in them: markup, subfield codes and names for nobody. */
public final class ValueTidying {

    private static final Pattern HTML = Pattern.compile(
            "(?i)</(p|em|i|b|u|strong|a|div|span|li|h[1-6])>|<(p|br ?/?)>|&(amp|nbsp|quot|lt|gt|[a-z](acute|grave|tilde|uml)|#\\d{2,5});");
    private static final Pattern SUBFIELD = Pattern.compile(" +[|$‡ǂ]([a-z]) *(?=\\S)");
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]|_x00[01][0-9A-F]_");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private ValueTidying() {}

    /** For a native sheet, whose text stays as it was typed. Only the names for nobody are made private. */
    public static ImportEntry withoutUnknownNames(ImportEntry entry) {
        return tidied(entry, (field, text) -> text);
    }

    public static ImportEntry of(ImportEntry entry) {
        // Another Sonoteca's values have been through this already, or are meant as they are.
        return entry.values().has(Fields.SOURCE_ACCESS) ? entry : tidied(entry, ValueTidying::text);
    }

    private static ImportEntry tidied(ImportEntry entry, BiFunction<Field, String, String> tidy) {
        Description record = entry.values();
        for (Map.Entry<Field, List<Value>> column : entry.values().values().entrySet()) {
            Field field = column.getKey();
            if (!field.isPublic()
                    || field.equals(Fields.CODE)
                    || (field.type() != ValueType.TEXT && field.type() != ValueType.TERM)) {
                continue;
            }
            List<Value> kept = new ArrayList<>();
            for (Value value : column.getValue()) {
                String text = tidy.apply(field, value.text());
                if (text.isEmpty() || (field.namesAgents() && isNobody(text))) {
                    record = record.plus(
                            Description.EMPTY.with(Fields.UNMAPPED_VALUE, Value.of(field + ": " + value.text())));
                } else {
                    kept.add(
                            text.equals(value.text())
                                    ? value
                                    : new Value(
                                            text,
                                            value.language(),
                                            ValueReader.NATIVE.read(field, text).machine()));
                }
            }
            record = kept.equals(column.getValue()) ? record : record.with(field, kept);
        }
        return entry.with(record);
    }

    /** As "Unknown", "unknown (singer)" and "(depositor)" are. */
    private static boolean isNobody(String name) {
        return Placeholders.isOne(name)
                || (name.endsWith(")")
                        && name.matches("[^(]*\\([a-z_ ]+\\)")
                        && (name.startsWith("(") || Placeholders.isOne(name.substring(0, name.indexOf('(')))));
    }

    private static String text(Field field, String typed) {
        if (typed.chars().noneMatch(c -> c < ' ' || (c >= 0x7F && c < 0xA0) || "<&|$‡ǂ_".indexOf(c) >= 0)) {
            return typed;
        }
        String text = CONTROLS.matcher(HTML.matcher(typed).find() ? withoutHtml(typed) : typed)
                .replaceAll(found -> Matcher.quoteReplacement(meant(found.group())));
        if (field.type() != ValueType.TERM) {
            return TextCleaning.stored(text);
        }
        return SUBFIELD.matcher(TextFolding.singleSpaced(text))
                .replaceAll(code -> "vxyz".contains(code.group(1)) ? " -- " : " ");
    }

    /** A vertical tab is a line break. The controls above ASCII are Windows' punctuation, read in the wrong encoding. */
    private static String meant(String control) {
        char first = control.charAt(0);
        if (first >= 0x80) {
            return new String(new byte[] {(byte) first}, WINDOWS).replace("\uFFFD", "");
        }
        return first == 0xB || first == 0xC || control.equals("_x000B_")
                ? "\n"
                : first >= 0x1C && first <= 0x1F ? " " : "";
    }

    /** Each paragraph becomes a line, and a link keeps its address. */
    private static String withoutHtml(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        body.select("a[href^=http]").stream()
                .filter(link -> !link.text().contains(link.attr("href")))
                .forEach(link -> link.after(
                        new TextNode(link.hasText() ? " (" + link.attr("href") + ")" : link.attr("href") + " ")));
        body.select("p, div, li, tr, h1, h2, h3, h4, h5, h6")
                .forEach(block -> block.before(new TextNode("\n")).after(new TextNode("\n")));
        return body.wholeText()
                .lines()
                .map(TextFolding::singleSpaced)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
