package org.sonoteca.server.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.OaiPage;
import org.sonoteca.testing.archive.Postgresql;

/** What each release stored of the samples opens whole. {@code .ci/fixture} makes the fixture of a new format. */
class UpgradeTest {
    /** No release stored an earlier one. */
    private static final int FIRST = 3;

    @TempDir
    Path folder;

    static IntStream formats() {
        return IntStream.rangeClosed(FIRST, Database.FORMAT);
    }

    private void unpack(String format) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(
                        Prerequisites.ROOT.resolve("server/src/test/resources/formats/" + format + ".zip"));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = folder.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
    }

    /** Read without Sonoteca, which would migrate it. */
    private List<String> lasting(String data) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection database = DriverManager.getConnection(
                        "jdbc:sqlite:" + folder.resolve(data).resolve(Archive.DATABASE));
                var statement = database.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT id || ' ' || datestamp || ' ' || kind || ' ' || sets FROM publication"
                                + " UNION SELECT id || ' revision ' || revision FROM revision ORDER BY 1")) {
            while (row.next()) {
                rows.add(row.getString(1));
            }
        }
        return rows;
    }

    /** A later release may add columns. */
    private static List<Map<String, String>> filledCells(String sheet) {
        return CsvReader.builder().ofNamedCsvRecord(sheet.substring(1)).stream()
                .map(row -> row.getFieldsAsMap().entrySet().stream()
                        .filter(cell -> !cell.getValue().isEmpty())
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .toList();
    }

    private void assertWhole(String data, List<String> lasting) throws Exception {
        Commands commands = new Commands(folder, data);
        assertThat(commands.run("user", "list").out()).contains("ana\tadministrator");
        assertThat(lasting(data)).isEqualTo(lasting);
        assertThat(filledCells(commands.run("export").out()))
                .isEqualTo(filledCells(Files.readString(folder.resolve("export.csv"))));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aDataFolderAndABackupOpenWhole(int format) throws Exception {
        unpack(String.valueOf(format));
        List<String> lasting = lasting("sonoteca-data");
        assertThat(lasting).contains("OLD revision 2").anyMatch(row -> row.matches("GONE \\d+ withdrawn.*"));

        assertWhole("sonoteca-data", lasting);
        new Commands(folder, "restored").run("restore", folder.resolve("bag").toString());
        assertWhole("restored", lasting);

        assertThat(safetyCopies(folder.resolve("sonoteca-data")))
                .hasSize(format < Database.FORMAT ? 1 : 0)
                .allSatisfy(copy -> {
                    assertThat(copy.resolve("bag-info.txt")).content().contains("Sonoteca-Format: " + format);
                    new Commands(folder, "copy").run("restore", copy.toString());
                    assertWhole("copy", lasting);
                });
        Files.move(folder.resolve("sonoteca-data"), folder.resolve("data"));
        try (TestArchive site = new TestArchive(folder, Map.of(Setting.ARK_NAAN, "99999"))) {
            assertThat(site.get("/records/GONE").statusCode()).isEqualTo(410);
            assertThat(site.get("/records/OLD").body())
                    .contains("Línea 二", "ark:")
                    .doesNotContain("Kept aside");
        }
    }

    /** What commit 49e8d59 stored as a record's XML is what its harvesters got, and its watermark was their last responseDate. */
    @Test
    void aHarvesterThatFollowsTheArchiveThroughAnUpgradeEndsEqual() throws Exception {
        unpack("4");
        Path data = Files.move(folder.resolve("sonoteca-data"), folder.resolve("data"));
        Map<String, String> copy = new HashMap<>();
        Instant lastVisit = Instant.MIN;
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + data.resolve(Archive.DATABASE));
                var statement = database.createStatement();
                ResultSet row = statement.executeQuery(
                        "SELECT p.id, r.xml, a.watermark FROM archive a, publication p JOIN rendering r ON r.number = p.number")) {
            while (row.next()) {
                copy.put(row.getString(1), dublinCore(Jsoup.parse(row.getString(2), Parser.xmlParser())));
                lastVisit = Instant.ofEpochSecond(row.getLong(3));
            }
        }
        Map<String, String> before = Map.copyOf(copy);
        Map<String, String> whole = new HashMap<>();

        // The new setting changes no record, only what the formats show beside it.
        try (TestArchive site = new TestArchive(
                folder,
                Map.of(
                        Setting.ARK_NAAN,
                        "99999",
                        Setting.BASE_URL,
                        "https://archive.example",
                        Setting.CONSTANT_SUBJECTS,
                        "Voices"))) {
            harvest(site, "&from=" + lastVisit, copy);
            harvest(site, "", whole);
        }

        assertThat(copy).isEqualTo(whole).hasSameSizeAs(before).isNotEqualTo(before);
    }

    private static void harvest(TestArchive site, String from, Map<String, String> copy) {
        for (OaiPage page : OaiPage.all(site, "verb=ListRecords&metadataPrefix=oai_dc" + from)) {
            page.xml()
                    .select("record")
                    .forEach(record -> copy.compute(
                            OaiPage.id(record),
                            (id, old) -> record.select("header").hasAttr("status") ? null : dublinCore(record)));
        }
    }

    private static String dublinCore(Element record) {
        return record.select("oai_dc|dc > *").outerHtml();
    }

    @Test
    void postgresqlGetsItsSafetyCopyToo() throws Exception {
        String url = Postgresql.database("ENCODING 'UTF8'");
        Flyway.configure()
                .dataSource(url, null, null)
                .locations(
                        "classpath:org/sonoteca/repository/postgresql", "classpath:org/sonoteca/repository/migrations")
                .placeholders(Map.of("by_key", "", "row_number", "BIGINT"))
                .target("5")
                .load()
                .migrate();
        try (Connection database = DriverManager.getConnection(url);
                var statement = database.createStatement()) {
            statement.execute(
                    "INSERT INTO archive VALUES ('one', 0, 0, 0, 'https://archive.example', 'archive.example', 50, 0, '')");
        }
        SettingsFile.in(Files.createDirectory(folder.resolve("data"))).set(Setting.DATABASE, url);

        assertThat(new Commands(folder, "data")
                        .importSheet("code,title\nA,First\n")
                        .status())
                .isZero();

        assertThat(safetyCopies(folder.resolve("data")))
                .singleElement()
                .satisfies(copy -> assertThat(new Commands(folder, "copy")
                                .run("restore", copy.toString())
                                .out())
                        .contains("Records: 0."));
    }

    private static List<Path> safetyCopies(Path data) throws IOException {
        try (Stream<Path> children = Files.list(data)) {
            return children.filter(child -> child.getFileName().toString().startsWith("before-upgrade-"))
                    .toList();
        }
    }

    /** Commit 49e8d59 made this folder in /srv. Its item T has three masters that were copied in, and S has a closed segment. */
    @Test
    void aDataFolderOfFormat4OpensFromAnotherPathWithItsMastersAndItsClosedSegmentsTakeEffect() throws Exception {
        unpack("4-media");
        Commands commands = new Commands(folder, "data");

        assertThat(commands.run("verify").out()).contains("Masters: 3 checked, 0 faulty.");
        Files.move(
                folder.resolve("data"),
                Files.createDirectory(folder.resolve("moved")).resolve("data"));
        try (TestArchive site = new TestArchive(folder.resolve("moved"), Map.of())) {
            assertThat(Stream.of("", "/1", "/2", "/3")
                            .map(part -> TestArchive.header(site.get("/media/T" + part), "Content-Type")))
                    .containsExactly("audio/mpeg", "audio/mpeg", "text/vtt;charset=UTF-8", "audio/mpeg");
            assertThat(site.get("/media/S").statusCode()).isEqualTo(503);
            site.convert();
            assertThat(site.get("/media/T/2").body()).contains("zqx");
            assertThat(site.get("/media/S/2").body()).isEqualTo("WEBVTT\n");
            assertThat(site.get("/records/S").body()).contains("Withheld");
        }
    }

    @Test
    void mastersThatLieElsewhereAreFoundAgainByTheirChecksums() throws Exception {
        Commands commands = new Commands(folder, "data");
        Path master = Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("a.wav"));
        Programs.ffmpeg(
                "-f lavfi -i sine=500:d=1",
                Files.createDirectory(folder.resolve("disk")).resolve("a.wav"));
        commands.importSheet("code,title,media,media_access\nT,Tape,a.wav,closed\n");
        commands.run("verify");
        Path moved = Files.move(master, folder.resolve("disk/renamed.wav"));
        assertThat(commands.run("verify").err()).contains("media --moved");

        assertThat(commands.run("media", "--moved", folder.resolve("disk").toString())
                        .out())
                .contains("Masters found again: 1.");

        assertThat(commands.run("verify").status()).isZero();
        assertThat(commands.run("export").out()).contains(moved + ",closed");
    }
}
