package org.sonoteca.oai.client;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.xml.XmlStream;

/** Makes well-formed XML of a response, so that one bad record costs no more than itself. */
final class PageRepair {
    private static final Pattern ROOT = Pattern.compile("(?s)<((?:[\\w.-]+:)?OAI-PMH)[\\s>].*</\\1\\s*>");
    private static final Pattern AMPERSAND = Pattern.compile(
            "(?s)<!\\[CDATA\\[.*?]]>|&(?!(?:amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});)(\\w{1,30};)?");

    /** MARC has an element called record too, but without a header. */
    private static final Pattern RECORD = Pattern.compile("<((?:[\\w.-]+:)?)record(?:\\s[^<>]*)?>\\s*<\\1header[\\s>]");

    private static final Pattern IDENTIFIER = Pattern.compile("<(?:[\\w.-]+:)?identifier>([^<]*)<");

    private PageRepair() {}

    /** Without the text around the root element, and with HTML's entities and bare ampersands written as XML has them. */
    static String tidied(String page) {
        String root =
                ROOT.matcher(page).results().map(MatchResult::group).findFirst().orElse(page);
        return AMPERSAND
                .matcher(root)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().startsWith("<")
                                ? found.group()
                                : StringEscapeUtils.escapeXml10(StringEscapeUtils.unescapeHtml4(found.group()))));
    }

    /**
     * The page without the records that are not well formed. It is unchanged if the fault is outside its records.
     *
     * @param dropped told the identifier of each record that is left out
     */
    static String withoutBrokenRecords(String page, Consumer<String> dropped) {
        List<MatchResult> starts = RECORD.matcher(page).results().toList();
        if (starts.isEmpty()) {
            return page;
        }
        String endTag = "</" + starts.get(0).group(1) + "record>";
        int end = page.lastIndexOf(endTag) + endTag.length();
        String head = page.substring(0, starts.get(0).start());
        if (end < starts.get(starts.size() - 1).end() || !isWellFormed(head + page.substring(end))) {
            return page;
        }
        String tail = page.substring(end);
        StringBuilder kept = new StringBuilder(head);
        for (int i = 0; i < starts.size(); i++) {
            String record = page.substring(
                    starts.get(i).start(),
                    i + 1 < starts.size() ? starts.get(i + 1).start() : end);
            if (isWellFormed(head + record + tail)) {
                kept.append(record);
            } else {
                dropped.accept(IDENTIFIER
                        .matcher(record)
                        .results()
                        .map(found ->
                                StringEscapeUtils.unescapeXml(found.group(1).strip()))
                        .findFirst()
                        .orElse(""));
            }
        }
        return kept.append(tail).toString();
    }

    private static boolean isWellFormed(String xml) {
        try {
            return XmlStream.parse(xml).isPresent();
        } catch (UnreadableInputException tooLarge) {
            return false;
        }
    }
}
