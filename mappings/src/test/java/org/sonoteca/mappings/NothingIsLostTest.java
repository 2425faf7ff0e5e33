package org.sonoteca.mappings;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.testing.Prerequisites;

/** Puts a marker of its own in every place that a format has. Each must be mapped, kept privately, or reported. */
class NothingIsLostTest {

    @TempDir
    Path folder;

    private final List<String> markers = new ArrayList<>();

    private String marker() {
        markers.add("Mk" + markers.size() + "z");
        return markers.get(markers.size() - 1);
    }

    private void check(ImportedRecords imported) {
        Set<String> found = Pattern.compile("Mk\\d+z")
                .matcher(imported.entries().stream().map(ImportEntry::values).toList() + " " + imported.diagnostics())
                .results()
                .map(MatchResult::group)
                .collect(toSet());

        assertThat(markers).hasSizeGreaterThan(3);
        assertThat(markers.stream().filter(marker -> !found.contains(marker))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "famdt",
                "nmx",
                "lais",
                "telemeta-items",
                "telemeta-collections",
                "common",
                "atom",
                "avalon",
                "collectionbuilder",
                "contentdm",
                "dspace",
                "islandora",
                "omeka",
                "paradisec"
            })
    void inASheet(String name) throws IOException {
        Profile profile = Profiles.find(name);
        List<String> columns = Stream.concat(profile.columns().keySet().stream().sorted(), Stream.of("unheard of", ""))
                .toList();
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(columns)
                    .writeRecord(columns.stream().map(column -> marker()).toList());
            csv.writeRecord(columns.stream()
                    .map(column -> marker() + ": " + marker() + ", " + marker() + " (" + marker() + ") / " + marker()
                            + " ; " + marker() + ". " + marker())
                    .toList());
        }

        check(ImportedRecords.from(Files.writeString(folder.resolve("sheet.csv"), text.toString()), profile));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inMarc(boolean unimarc) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String indicators : List.of("\\\\", "00", "11", "24")) {
            text.append("=LDR  00000njm  2200000   4500\n");
            for (int tag = 1; tag <= 999; tag++) {
                if (!unimarc || (tag != 8 && tag != 245)) {
                    text.append(String.format("=%03d  ", tag))
                            .append(
                                    tag < 10
                                            ? marker()
                                            : "abcdefghijklmnopqrstuvwxyz0123456789"
                                                    .chars()
                                                    .mapToObj(code -> "$" + (char) code + marker())
                                                    .collect(joining("", indicators, "")))
                            .append('\n');
                    // A field that has only some subfields leaves nothing over to be kept with.
                    for (String few :
                            tag < 10 ? List.<String>of() : List.of("a", "ab", "ac", "d", "a4", "ae", "ah", "at")) {
                        text.append(String.format("=%03d  ", tag))
                                .append(few.chars()
                                        .mapToObj(code -> "$" + (char) code + marker())
                                        .collect(joining("", indicators, "\n")));
                    }
                }
            }
        }

        check(ImportedRecords.from(Files.writeString(folder.resolve("all.mrk"), text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ead.xml",
                "pbcore.xml",
                "edm.xml",
                "mods.xml",
                "ead3.xml",
                "ohms.xml",
                "session.imdi",
                "nets.session",
                "../exports/mods-baker.xml",
                "../exports/ohms-duarte.xml",
                "../exports/ead3-mc00042.xml",
                "ead/judsonoral.xml",
                "ead/oh_001.xml",
                "pbcore/pbcore_collection.xml",
                "edm/lodz-film-school-video.xml",
                "cocoon/responses/ListRecords-last.xml"
            })
    void inXml(String name) throws IOException {
        String xml = Files.readString(
                name.contains("/") ? Prerequisites.shared("records/" + name) : ImportedRecords.sample(name));
        // These elements speak of the response, or choose the field of their neighbour.
        String marked = Pattern.compile(
                        "(<(?!responseDate|request|resumptionToken|coverageType|[?!])[^<>]*>)\\s*[^<\\s][^<]*")
                .matcher(xml)
                .replaceAll(text -> Matcher.quoteReplacement(text.group(1)) + marker());

        check(ImportedRecords.from(
                Files.writeString(folder.resolve(Path.of(name).getFileName()), marked)));
    }

    @Test
    void inACrate() throws IOException {
        String properties = Stream.of(
                        "name",
                        "description",
                        "dateCreated",
                        "keywords",
                        "license",
                        "speaker",
                        "unheardOf",
                        "inLanguage",
                        "duration")
                .map(name -> "\"%s\": [\"%s\", {\"name\": \"%s\"}]".formatted(name, marker(), marker()))
                .collect(joining(", "));
        check(ImportedRecords.from(
                Files.writeString(folder.resolve("ro-crate-metadata.json"), """
                {"@graph": [{"@id": "ro-crate-metadata.json", "about": {"@id": "./"}}, {"@id": "./", %s}]}
                """.formatted(properties))));
    }
}
