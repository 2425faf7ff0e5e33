package org.sonoteca.mappings.dublincore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.vocabularies.Fields;

class OaiResponsesTest {

    @TempDir
    Path folder;

    private static String response(String records) {
        return """
                <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:dc="http://purl.org/dc/elements/1.1/"
                  xmlns:t="http://purl.org/dc/terms/" xmlns:olac="http://www.language-archives.org/OLAC/1.1/"
                  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><ListRecords>""" + records + "</ListRecords></OAI-PMH>";
    }

    private static String record(String elements) {
        return response("<record><header><identifier>oai:example.org:T-1</identifier></header><metadata><olac:olac>"
                + elements + "</olac:olac></metadata></record>");
    }

    private ImportedRecords read(String xml) throws IOException {
        return ImportedRecords.from(Files.writeString(folder.resolve("saved"), xml));
    }

    @Test
    void olacRolesLanguagesPlacesAndLinksFindTheirFields() throws IOException {
        ImportedRecords imported = read(record("""
                <dc:title xml:lang="fr">Berceuse</dc:title><dc:title xml:lang="fr">Dodo</dc:title>
                <dc:contributor xsi:type="olac:role" olac:code="singer">Rojas, Eva</dc:contributor>
                <dc:contributor>Paz, Luis (recorder)</dc:contributor><dc:contributor>Ana (aunt)</dc:contributor>
                <dc:language xsi:type="olac:language" olac:code="quz">Runasimi</dc:language>
                <dc:type xsi:type="olac:discourse-type" olac:code="singing"/>
                <t:spatial xsi:type="t:Point">east=-71.9; north=-13.5</t:spatial>
                <t:extent>PT2M</t:extent><t:isPartOf>oai:example.org:C-1</t:isPartOf>
                <dc:rights>info:eu-repo/semantics/restrictedAccess</dc:rights><shelf>B12</shelf>"""));
        Description record = imported.records().get(0);

        assertThat(record.code()).isEqualTo("T-1");
        assertThat(record.all(Fields.TITLE)).containsExactly(new Value("Berceuse", "fr", ""));
        assertThat(imported.texts(0, "alternative_title")).containsExactly("Dodo");
        assertThat(imported.texts(0, "singer")).containsExactly("Rojas, Eva");
        assertThat(imported.texts(0, "recorder")).containsExactly("Paz, Luis");
        assertThat(imported.texts(0, "contributor")).containsExactly("Ana (aunt)");
        assertThat(record.all(Fields.get("language"))).containsExactly(new Value("Runasimi", "", "quz"));
        assertThat(imported.texts(0, "discourse_type")).containsExactly("singing");
        assertThat(record.readings(Fields.get("coordinates"))).containsExactly("-13.5, -71.9");
        assertThat(record.readings(Fields.DURATION)).containsExactly("PT2M");
        assertThat(record.parents()).containsExactly("oai:example.org:C-1");
        assertThat(Access.statedOn(record)).contains(Access.METADATA);
        assertThat(imported.texts(0, "unmapped_value")).containsExactly("shelf: B12");
    }

    @Test
    void aDeletedHeaderIsADeletion() throws IOException {
        assertThat(read(response(
                                "<record><header status='deleted'><identifier>oai:example.org:T-1</identifier></header></record>"))
                        .entries())
                .map(ImportEntry::kind)
                .containsExactly(ImportEntry.Kind.DELETED);
    }

    @Test
    void anEntityIsNeverFetched() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "not for the catalogue");

        assertThatThrownBy(() -> read("<!DOCTYPE x [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>"
                        + record("<dc:title>&e;</dc:title>")))
                .isInstanceOf(UnreadableInputException.class)
                .hasMessageContaining("[xml-broken]");
    }

    @Test
    void aFileThatWasCutShortIsUnreadable() {
        assertThatThrownBy(() -> read(record("<dc:title>Song</dc:title>").replace("</OAI-PMH>", "")))
                .hasMessageContaining("saved:3:");
    }

    @Test
    void cataloguesAreFoundByContentInFoldersAndZips() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("harvest.bin"), Map.of("create", "true"))) {
            Files.writeString(
                    zip.getPath("page1.dat"), "\n<?xml version='1.0'?>" + record("<dc:title>Song</dc:title>"));
            Files.writeString(zip.getPath("._page1.csv"), "clutter");
        }
        Files.writeString(folder.resolve("notes.txt"), "Nothing here is a catalogue.");
        Files.writeString(folder.resolve("sheet.txt"), "code\ttitle\nT-2\tTale\n");

        assertThat(ImportedRecords.from(folder).records())
                .map(Description::code)
                .containsExactly("T-1", "T-2");
    }
}
