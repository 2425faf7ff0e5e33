package org.sonoteca.mappings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.marc4j.MarcStreamWriter;
import org.marc4j.Mrk8StreamReader;
import org.marc4j.converter.impl.UnicodeToAnsel;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.rdf.TurtleExport;
import org.sonoteca.mappings.uri.BaseUrl;

/** Invented catalogues in the binary formats. */
public final class Samples {

    private Samples() {}

    /** The records of marc21.mrk in ISO 2709. */
    public static byte[] iso2709(boolean marc8) throws IOException {
        String text = Files.readString(ImportedRecords.sample("marc21.mrk"))
                .replace("\\\\2200000\\", "  2200000 ")
                .replace("\\4500", " 4500");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        MarcStreamWriter writer = new MarcStreamWriter(bytes, marc8 ? "ISO8859_1" : "UTF-8");
        writer.setConverter(marc8 ? new UnicodeToAnsel() : null);
        for (var reader = new Mrk8StreamReader(new ByteArrayInputStream(text.getBytes(UTF_8))); reader.hasNext(); ) {
            writer.write(reader.next());
        }
        writer.close();
        return bytes.toByteArray();
    }

    /** A title row, typed cells, a formula, an access cell merged over two rows, a hidden sheet and one of notes. */
    public static byte[] workbook(boolean xlsx) throws IOException {
        try (var book = WorkbookFactory.create(xlsx)) {
            Function<String, CellStyle> style = format -> {
                CellStyle made = book.createCellStyle();
                made.setDataFormat(book.createDataFormat().getFormat(format));
                return made;
            };
            Sheet sheet = book.createSheet("Tapes");
            Object[][] rows = {
                {"Inventario"},
                {},
                {"Código", "Título", "Fecha", "Duración", "Acceso", "Other identifier"},
                {7.0, "Canción", 32_601.0, 191.0 / 86_400, "cerrado", 9_788_012_345_678.0},
                {"B", 1984.0, 32_599.0, 191.0 / 1440}
            };
            String[][] formats = {{}, {}, {}, {"000", "@", "m/d/yy", "mm:ss"}, {"@", "General", "mmm-yy", "h:mm"}};
            for (int r = 0; r < rows.length; r++) {
                var row = sheet.createRow(r);
                for (int c = 0; c < rows[r].length; c++) {
                    var cell = row.createCell(c);
                    if (rows[r][c] instanceof Double number) {
                        cell.setCellValue(number);
                    } else {
                        cell.setCellValue((String) rows[r][c]);
                    }
                    cell.setCellStyle(style.apply(c < formats[r].length ? formats[r][c] : "General"));
                }
            }
            sheet.getRow(4).createCell(5).setCellFormula("\"X-\"&A5");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            sheet.addMergedRegion(new CellRangeAddress(3, 4, 4, 4));
            book.createSheet("Old").createRow(0).createCell(0).setCellValue("code");
            book.setSheetHidden(1, true);
            book.createSheet("Read me").createRow(0).createCell(0).setCellValue("Ask Alba");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** Sonoteca's own export of these records. */
    public static byte[] turtle(List<Description> records) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TurtleExport export = new TurtleExport(new BaseUrl("https://example.org/sound"), bytes)) {
            records.forEach(record ->
                    export.write(Ids.forCode(record.code(), taken -> false), record, name -> Optional.empty()));
        }
        return bytes.toByteArray();
    }

    /** Typed cells, a hidden row, and the empty cells and rows with which LibreOffice fills a sheet. */
    public static byte[] ods() throws IOException {
        String content = """
                <office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
                  xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
                <office:body><office:spreadsheet><table:table table:name="Tapes">
                <table:table-row>[code][title][recorded][duration]<table:table-cell table:number-columns-repeated="16000"/></table:table-row>
                <table:table-row>[A][Rain on<text:s text:c="2"/>tin]
                <table:table-cell office:value-type="date" office:date-value="1984-03-02"><text:p>02/03/84</text:p></table:table-cell>
                <table:table-cell office:value-type="time" office:time-value="PT00H03M11S"><text:p>03:11</text:p></table:table-cell>
                </table:table-row>
                <table:table-row table:visibility="collapse">[B][Wind]</table:table-row>
                <table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
                </table:table></office:spreadsheet></office:body></office:document-content>
                """.replace("[", "<table:table-cell><text:p>").replace("]", "</text:p></table:table-cell>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (List<String> part : List.of(
                    List.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
                    List.of("content.xml", content))) {
                ZipEntry entry = new ZipEntry(part.get(0));
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.get(1).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
