package org.sonoteca.oai.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.output.Provenance;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlStream;

/**
 * What a harvester needs of one response. The file holds the whole of it, as well-formed XML.
 *
 * @param mended whether characters that XML forbids had to be replaced
 * @param parts of a record, only its header and its provenance are kept
 * @param dropped the identifiers of the records that were left out, because they are not well formed
 */
record HarvestedOaiPage(Path file, boolean mended, Map<String, List<XmlElement>> parts, List<String> dropped) {

    private static final String OAI = "http://www.openarchives.org/OAI/2.0/";
    private static final Set<String> WANTED = Set.of(
            "responseDate",
            "error",
            "resumptionToken",
            "granularity",
            "deletedRecord",
            "metadataFormat",
            "set",
            "record");
    private static final Pattern REFERENCE = Pattern.compile("&#(?:x(\\p{XDigit}{1,6})|(\\d{1,7}));");
    private static final Pattern ENCODING =
            Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"'](?i:(iso-8859-1|windows-1252))[\"']");

    /** @throws UnreadableInputException if it is not well formed even so, or is not OAI-PMH */
    static HarvestedOaiPage of(byte[] body, String url, Path file) throws IOException {
        // The protocol asks for UTF-8, but some servers say that they send Latin-1, and do.
        boolean latin = ENCODING.matcher(new String(body, 0, Math.min(body.length, 200), ISO_8859_1))
                .find();
        String sent = new String(body, latin ? Charset.forName("windows-1252") : UTF_8);
        String legal = REFERENCE
                .matcher(TextCleaning.legal(sent))
                .replaceAll(reference -> isLegal(reference) ? reference.group() : "\uFFFD");
        String page = PageRepair.tidied(TextCleaning.stored(legal).replaceFirst("^<\\?xml\\s[^>]*>", ""));
        List<String> dropped = new ArrayList<>();
        Map<String, List<XmlElement>> parts;
        try {
            parts = parts(page, url, file);
        } catch (UnreadableInputException broken) {
            parts = parts(PageRepair.withoutBrokenRecords(page, dropped::add), url, file);
        }
        if (!parts.containsKey("responseDate")) {
            throw new UnreadableInputException(new SourcePosition(url, 0), "harvest-not-oai");
        }
        return new HarvestedOaiPage(
                file, !legal.equals(sent) || (!latin && !Arrays.equals(sent.getBytes(UTF_8), body)), parts, dropped);
    }

    private static Map<String, List<XmlElement>> parts(String page, String url, Path file) throws IOException {
        Map<String, List<XmlElement>> parts = new HashMap<>();
        XmlStream.forEach(
                new InputFile(url, Files.writeString(file, page), bytes -> {}),
                name -> name.getNamespaceURI().equals(OAI) && WANTED.contains(name.getLocalPart()),
                element -> parts.computeIfAbsent(element.name(), unused -> new ArrayList<>())
                        .add(
                                !element.name().equals("record")
                                        ? element
                                        : new XmlElement(
                                                OAI,
                                                "record",
                                                Map.of(),
                                                "",
                                                "",
                                                element.children().stream()
                                                        .filter(child ->
                                                                !child.name().equals("metadata"))
                                                        .toList(),
                                                element.line(),
                                                0)));
        return parts;
    }

    /** The identifier and the datestamp of each record. */
    List<String> headers() {
        return all("record").stream()
                .flatMap(record -> record.first("header").stream())
                .map(header -> header.text("identifier") + " " + header.text("datestamp"))
                .toList();
    }

    /** Where each record had been harvested from before, by its identifier. */
    Map<String, List<Value>> earlierOrigins() {
        Map<String, List<Value>> origins = new HashMap<>();
        all("record")
                .forEach(record -> record.first("header")
                        .ifPresent(header -> origins.put(header.text("identifier"), Provenance.read(record))));
        return origins;
    }

    /** How many records the whole list has, if the page says. */
    OptionalLong listSize() {
        return all("resumptionToken").stream()
                .map(token -> token.attribute("completeListSize"))
                .filter(size -> size.matches("\\d{1,12}"))
                .mapToLong(Long::parseLong)
                .findFirst();
    }

    private static boolean isLegal(MatchResult reference) {
        int code = reference.group(1) != null
                ? Integer.parseInt(reference.group(1), 16)
                : Integer.parseInt(reference.group(2));
        return Character.isValidCodePoint(code)
                && TextCleaning.legal(Character.toString(code)).equals(Character.toString(code));
    }

    List<XmlElement> all(String name) {
        return parts.getOrDefault(name, List.of());
    }

    /** Empty if there is no such element. */
    String text(String name) {
        return all(name).stream()
                .findFirst()
                .map(element -> element.text().strip())
                .orElse("");
    }

    /** The code of the protocol's error; empty if there is none. */
    String error() {
        return all("error").stream()
                .findFirst()
                .map(error -> error.attribute("code"))
                .orElse("");
    }
}
