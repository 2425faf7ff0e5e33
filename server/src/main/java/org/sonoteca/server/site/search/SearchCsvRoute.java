package org.sonoteca.server.site.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.mappings.sheet.NativeCellSyntax;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** All the results of a search, as CSV. */
@RestController
final class SearchCsvRoute {
    private static final int CHUNK = 500;
    private static final List<Field> COLUMNS = Stream.of(
                    ("code level title parent recorded duration place country language ethnic_group genre instrument"
                                    + " vernacular_instrument subject creator collector performer area0 description license availability")
                            .split(" "))
            .map(Fields::get)
            .toList();

    private final SearchService searching;
    private final Publication publication;
    private final PageContext site;

    SearchCsvRoute(SearchService searching, Publication publication, PageContext site) {
        this.searching = searching;
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/search.csv")
    void sheet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        SearchUrlParameters address = SearchUrlParameters.of(request);
        List<String> ids = searching.now(finder -> {
            int count = finder.count(address.search());
            if (count > SearchResults.LONGEST_SHEET) {
                throw new HttpProblemException(400, "sheet-too-long", SearchResults.LONGEST_SHEET);
            }
            return finder.find(address.search(), address.order(), 0, count);
        });
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader("Content-Disposition", "attachment; filename=\"results.csv\"");
        CsvWriter csv = SheetWriter.csv(new OutputStreamWriter(response.getOutputStream(), UTF_8));
        csv.writeRecord(Stream.concat(COLUMNS.stream().map(Field::name), Stream.of("uri"))
                .toList());
        for (int from = 0; from < ids.size(); from += CHUNK) {
            publication
                    .describe(ids.subList(from, Math.min(ids.size(), from + CHUNK)))
                    .forEach((id, record) -> csv.writeRecord(Stream.concat(
                                    COLUMNS.stream()
                                            .map(field ->
                                                    NativeCellSyntax.guarded(String.join(" | ", record.texts(field)))),
                                    Stream.of(site.base().resource(id)))
                            .toList()));
        }
        csv.flush();
    }
}
