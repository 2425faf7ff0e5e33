package org.sonoteca.mappings.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STSheetState;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.input.ZipOpener;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** An XLSX, XLS or ODS file that is open. */
public final class Workbook implements Closeable {

    static {
        // POI's own limit refuses real sheets whose empty cells are formatted.
        ZipSecureFile.setMinInflateRatio(0.002);
    }

    private static final int XLS_COLUMNS = 256;

    private final InputFile source;

    private final List<SheetTable> sheets = new ArrayList<>();
    private final Deque<Closeable> held = new ArrayDeque<>();

    private Workbook(InputFile source) {
        this.source = source;
    }

    /** Word's files start as Excel's do, so a file must also have the name or the parts of a workbook. */
    public static boolean is(InputFile source) throws IOException {
        String head = new String(source.head(), ISO_8859_1);
        if (head.startsWith("PK\3\4")) {
            return source.name().matches("(?is).*\\.xls[xm]?")
                    || isOds(source)
                    || head.contains("xl/workbook.xml")
                    || head.contains("xl/_rels/")
                    || head.contains("xl/worksheets/");
        }
        return head.startsWith("\u00d0\u00cf\u0011\u00e0")
                && !source.name().matches("(?is).*\\.(do[ct]|pp[st]|msg|db)");
    }

    public static Workbook open(InputFile source) throws IOException {
        Workbook workbook = new Workbook(source);
        try {
            if (isOds(source)) {
                workbook.openOds();
            } else if (source.head()[0] == 'P') {
                workbook.openXlsx();
            } else {
                workbook.openXls();
            }
            return workbook;
        } catch (IOException | OpenXML4JException | SAXException | XmlException | RuntimeException e) {
            // POI answers damage with any kind of exception. Each sheet has been scanned once, so none comes later.
            workbook.close();
            if (e instanceof TextTooLongException) {
                throw Worksheet.cellTooLarge(source.at(0));
            }
            throw e instanceof UnreadableInputException told
                    ? told
                    : new UnreadableInputException(source.at(0), "workbook-unreadable");
        }
    }

    public List<SheetTable> sheets() {
        return sheets;
    }

    private static boolean isOds(InputFile source) throws IOException {
        String head = new String(source.head(), ISO_8859_1);
        return head.startsWith("PK")
                && (source.name().matches("(?is).*\\.ods")
                        || head.contains("mimetypeapplication/vnd.oasis.opendocument.spreadsheet"));
    }

    private void openOds() throws IOException {
        Path file = onDisk();
        ZipOpener.check(source.name(), file);
        FileSystem parts = FileSystems.newFileSystem(file);
        held.push(parts);
        OdsScanner scanner = new OdsScanner(new InputFile(source.name(), parts.getPath("content.xml"), bytes -> {}));
        List<OdsScanner.Tab> tabs = scanner.tabs();
        for (int i = 0; i < tabs.size(); i++) {
            int place = i;
            add(tabs.get(i).name(), tabs.size(), tabs.get(i).isHidden(), listener -> scanner.scan(place, listener));
        }
    }

    private void openXlsx() throws IOException, OpenXML4JException, SAXException, XmlException {
        Path file = onDisk();
        ZipOpener.check(source.name(), file);
        OPCPackage parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
        held.push(parts::revert);
        XSSFReader reader = new XSSFReader(parts);
        CTWorkbook book;
        try (InputStream in = reader.getWorkbookData()) {
            book = WorkbookDocument.Factory.parse(in, POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                    .getWorkbook();
        }
        XlsxScanner scanner = new XlsxScanner(
                source,
                reader.getStylesTable(),
                new BoundedStrings(parts),
                new CellNumberFormatter(
                        book.isSetWorkbookPr() && book.getWorkbookPr().getDate1904()));
        for (CTSheet sheet : book.getSheets().getSheetList()) {
            add(
                    sheet.getName(),
                    book.getSheets().sizeOfSheetArray(),
                    !STSheetState.VISIBLE.equals(sheet.getState()),
                    pass -> {
                        try (InputStream in = reader.getSheet(sheet.getId())) {
                            scanner.scan(in, pass);
                        } catch (OpenXML4JException e) {
                            throw new IOException(e);
                        }
                    });
        }
    }

    /** Refuses a text that no cell may have before it fills the heap. POI reads the texts inside its constructor. */
    private static final class BoundedStrings extends ReadOnlySharedStringsTable {
        private long size;

        BoundedStrings(OPCPackage parts) throws IOException, SAXException {
            super(parts, false);
        }

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
            size = name.equals("si") ? 0 : size;
            super.startElement(uri, name, qualified, attributes);
        }

        @Override
        public void characters(char[] text, int start, int length) throws SAXException {
            size += length;
            if (size > 2L * RecordLimits.LARGEST_CELL) {
                throw new TextTooLongException();
            }
            super.characters(text, start, length);
        }
    }

    private static final class TextTooLongException extends SAXException {
        private static final long serialVersionUID = 1L;
    }

    /** A workbook in a zip is copied out, or POI would unpack it in memory. */
    private Path onDisk() throws IOException {
        if (source.path().getFileSystem().equals(FileSystems.getDefault())) {
            return source.path();
        }
        Path copy = Files.createTempFile("sonoteca-", ".xlsx");
        held.push(() -> Files.delete(copy));
        try (InputStream in = source.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    /** The format has room for 65,536 rows, so the whole of it is held in memory. */
    private void openXls() throws IOException {
        try (InputStream in = source.open()) {
            HSSFWorkbook book = new HSSFWorkbook(in);
            held.push(book);
            CellNumberFormatter numbers =
                    new CellNumberFormatter(book.getInternalWorkbook().isUsing1904DateWindowing());
            for (int i = 0; i < book.getNumberOfSheets(); i++) {
                Sheet sheet = book.getSheetAt(i);
                add(
                        sheet.getSheetName(),
                        book.getNumberOfSheets(),
                        book.isSheetHidden(i) || book.isSheetVeryHidden(i),
                        pass -> scan(sheet, numbers, pass));
            }
        }
    }

    private static void scan(Sheet sheet, CellNumberFormatter numbers, Worksheet.SheetListener pass) {
        sheet.getMergedRegions().forEach(pass.merged());
        IntStream.range(0, XLS_COLUMNS)
                .filter(column -> sheet.isColumnHidden(column) || sheet.getColumnWidth(column) == 0)
                .forEach(pass.hiddenColumns());
        sheet.forEach(row -> {
            List<String> cells = new ArrayList<>();
            row.forEach(cell -> Worksheet.put(cells, cell.getColumnIndex(), text(cell, numbers)));
            if (!cells.isEmpty()) {
                pass.rows().accept(new SheetRow(row.getRowNum() + 1L, cells, row.getZeroHeight()));
            }
        });
    }

    private static String text(Cell cell, CellNumberFormatter numbers) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                numbers.formatRawCellContents(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    private void add(String name, int among, boolean hidden, IOConsumer<Worksheet.SheetListener> scanner)
            throws IOException {
        InputFile sheet =
                among == 1 ? source : new InputFile(source.name() + "[" + name + "]", source.path(), source.progress());
        sheets.add(new Worksheet(sheet, name, hidden, scanner));
    }

    @Override
    public void close() throws IOException {
        while (!held.isEmpty()) {
            held.pop().close();
        }
    }
}
