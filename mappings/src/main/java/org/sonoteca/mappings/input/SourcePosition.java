package org.sonoteca.mappings.input;

/**
 * A place in a file.
 *
 * @param line counted from 1; 0 for the file as a whole. In a workbook it counts rows, and in binary MARC records.
 */
public record SourcePosition(String file, long line) {

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
