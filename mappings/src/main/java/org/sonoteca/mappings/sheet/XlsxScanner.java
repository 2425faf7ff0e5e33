package org.sonoteca.mappings.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.input.InputFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the sheets of an XLSX file as streams. A formula gives the result that was saved with it. */
record XlsxScanner(InputFile source, @Nullable Styles styles, SharedStrings strings, CellNumberFormatter numbers) {

    private static final int MOST_COLUMNS = 16_384;

    void scan(InputStream sheet, Worksheet.SheetListener pass) throws IOException {
        try {
            XMLReader xml = XMLHelper.newXMLReader();
            xml.setErrorHandler(new DefaultHandler());
            Rows rows = new Rows(pass.rows());
            xml.setContentHandler(new XSSFSheetXMLHandler(styles, strings, rows, numbers, false) {
                private long cellSize;

                @Override
                public void characters(char[] text, int start, int length) throws SAXException {
                    cellSize += length;
                    // The cell's formula is counted too.
                    if (cellSize > 2L * RecordLimits.LARGEST_CELL) {
                        throw Worksheet.cellTooLarge(source.at(rows.line));
                    }
                    super.characters(text, start, length);
                }

                @Override
                public void startElement(String uri, String name, String qualified, Attributes attributes)
                        throws SAXException {
                    if (name.equals("mergeCell")) {
                        pass.merged().accept(CellRangeAddress.valueOf(attributes.getValue("ref")));
                    }
                    if (name.equals("col") && isHidden(attributes, "width")) {
                        IntStream.rangeClosed(
                                        Math.max(1, Integer.parseInt(attributes.getValue("min"))),
                                        Math.min(MOST_COLUMNS, Integer.parseInt(attributes.getValue("max"))))
                                .forEach(number -> pass.hiddenColumns().accept(number - 1));
                    }
                    rows.isHidden = name.equals("row") ? isHidden(attributes, "ht") : rows.isHidden;
                    cellSize = name.equals("c") ? 0 : cellSize;
                    super.startElement(uri, name, qualified, attributes);
                }
            });
            xml.parse(new InputSource(sheet));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException("the workbook is damaged", e);
        }
    }

    /** A row or a column that was dragged shut has no size, and may lack the mark. */
    private static boolean isHidden(Attributes attributes, String size) {
        return String.valueOf(attributes.getValue("hidden")).matches("1|true")
                || String.valueOf(attributes.getValue(size)).matches("0(\\.0*)?");
    }

    private static final class Rows implements XSSFSheetXMLHandler.SheetContentsHandler {

        private final Consumer<SheetRow> action;
        private final List<String> cells = new ArrayList<>();
        private int column;
        private long line;
        private boolean isHidden;

        Rows(Consumer<SheetRow> action) {
            this.action = action;
        }

        @Override
        public void startRow(int index) {
            cells.clear();
            line = index + 1L;
            column = -1;
        }

        @Override
        public void cell(@Nullable String reference, @Nullable String text, @Nullable XSSFComment comment) {
            column = Objects.checkIndex(
                    reference == null ? column + 1 : new CellReference(reference).getCol(), MOST_COLUMNS);
            // POI puts a word before an error value, which a CSV file would not have.
            Worksheet.put(cells, column, requireNonNullElse(text, "").replaceFirst("^ERROR:#", "#"));
        }

        @Override
        public void endRow(int index) {
            if (!cells.isEmpty()) {
                action.accept(new SheetRow(line, cells, isHidden));
            }
        }
    }
}
