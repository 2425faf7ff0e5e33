package org.sonoteca.mappings.workbook;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.Styles;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.sheet.Row;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the sheets of an XLSX file as streams. A formula gives the result that was saved with it. */
record XlsxScanner(@Nullable Styles styles, SharedStrings strings, CellText numbers) {

    private static final int MOST_COLUMNS = 16_384;

    void scan(InputStream sheet, Worksheet.Pass pass) throws IOException {
        try {
            XMLReader xml = XMLHelper.newXMLReader();
            xml.setErrorHandler(new DefaultHandler());
            xml.setContentHandler(new XSSFSheetXMLHandler(styles, strings, new Rows(pass.rows()), numbers, false) {
                @Override
                public void startElement(String uri, String name, String qualified, Attributes attributes)
                        throws SAXException {
                    if (name.equals("mergeCell")) {
                        pass.merged().accept(CellRangeAddress.valueOf(attributes.getValue("ref")));
                    }
                    super.startElement(uri, name, qualified, attributes);
                }
            });
            xml.parse(new InputSource(sheet));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException("the workbook is damaged", e);
        }
    }

    private static final class Rows implements XSSFSheetXMLHandler.SheetContentsHandler {

        private final Consumer<Row> action;
        private final List<String> cells = new ArrayList<>();
        private int column;

        Rows(Consumer<Row> action) {
            this.action = action;
        }

        @Override
        public void startRow(int index) {
            cells.clear();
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
                action.accept(new Row(index + 1L, List.copyOf(cells)));
            }
        }
    }
}
