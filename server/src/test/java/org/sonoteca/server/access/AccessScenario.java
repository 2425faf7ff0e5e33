package org.sonoteca.server.access;

import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jsoup.Jsoup;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.Client;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.desk.records.DeskTestBase;
import org.sonoteca.vocabularies.Fields;

/** An archive for a whole class of tests, which work on records of their own through the commands, the desk and the API. */
abstract class AccessScenario extends DeskTestBase {

    static Commands commands() {
        return new Commands(folder, "data");
    }

    static Commands.Result load(String name, String text, String... options) throws IOException {
        return load(Files.writeString(folder.resolve(name), text), options);
    }

    static Commands.Result load(Path file, String... options) {
        return commands()
                .run(Stream.concat(Stream.of("import", file.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** What the public gets of each record: nothing, metadata or open. */
    static List<String> shown(String... codes) {
        Publication publication = site.archive().publication();
        return Stream.of(codes)
                .map(code -> publication
                        .idOf(code)
                        .flatMap(publication::find)
                        .flatMap(PublishedResource::description)
                        .flatMap(record -> record.reading(Fields.AVAILABILITY))
                        .orElse("nothing"))
                .toList();
    }

    static HttpResponse<String> edit(Client client, String id, String... fields) {
        return client.submit(client.page("/desk/records/" + id + "/edit"), "form.record", fields);
    }

    /** Answers yes to the desk's question. */
    static HttpResponse<String> agree(HttpResponse<String> question) {
        return staff.submit(Jsoup.parse(question.body()), "form.actions");
    }

    static HttpResponse<String> patch(String address, String fields) {
        return staff.send(
                "PATCH",
                "/api/records/" + address,
                "{\"fields\": {" + fields + "}}",
                "Content-Type",
                "application/json",
                "If-Match",
                "*");
    }

    static Path workbook(String name, Consumer<Workbook> filling) throws IOException {
        try (Workbook book = WorkbookFactory.create(name.endsWith("x"));
                OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            filling.accept(book);
            book.write(out);
        }
        return folder.resolve(name);
    }

    /** Commas stand between the cells. */
    static Sheet sheet(Workbook book, String name, String... rows) {
        Sheet sheet = book.createSheet(name);
        for (int i = 0; i < rows.length; i++) {
            Row row = sheet.createRow(i);
            String[] cells = rows[i].split(",");
            IntStream.range(0, cells.length)
                    .forEach(column -> row.createCell(column).setCellValue(cells[column]));
        }
        return sheet;
    }
}
