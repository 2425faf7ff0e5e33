package org.sonoteca.mappings.output;

import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.xml.XmlBuilder;

/** An XML format in which released records are offered. {@code MetadataFormats} lists them all. */
public interface MetadataFormat {

    /** Its name in OAI-PMH, in {@code export --format} and in a record's address. */
    String prefix();

    String label();

    String namespace();

    String schema(BaseUrl base);

    /** Whether the record has a form in this format that is valid. */
    default boolean applies(RecordContext recordContext) {
        return true;
    }

    /** Whether a group's form holds the records in it, and so changes whenever one of them does. */
    default boolean nests() {
        return false;
    }

    XmlBuilder write(RecordContext recordContext);

    /** The element that holds several records in one file. */
    default XmlBuilder wrapper() {
        return new XmlBuilder("records");
    }
}
