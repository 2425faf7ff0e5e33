package org.sonoteca.mappings;

import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.Level;
import org.sonoteca.mappings.dublincore.OaiDcWriter;
import org.sonoteca.mappings.dublincore.OaiDctermsWriter;
import org.sonoteca.mappings.dublincore.OlacWriter;
import org.sonoteca.mappings.ead.EadWriter;
import org.sonoteca.mappings.edm.EdmWriter;
import org.sonoteca.mappings.marc.Marc21Writer;
import org.sonoteca.mappings.marc.UnimarcWriter;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.rdf.RdfXmlWriter;

/** The formats on offer. One that is listed here is in OAI-PMH, in {@code export}, and on every page that it suits. */
public final class MetadataFormats {

    public static final MetadataFormat OAI_DC = new OaiDcWriter();

    public static final List<MetadataFormat> ALL = List.of(
            OAI_DC,
            new OaiDctermsWriter(),
            new EdmWriter(),
            new OlacWriter(),
            new Marc21Writer(),
            new UnimarcWriter(),
            new EadWriter(),
            new RdfXmlWriter());

    private MetadataFormats() {}

    public static Optional<MetadataFormat> named(String prefix) {
        return ALL.stream().filter(format -> format.prefix().equals(prefix)).findFirst();
    }

    /** A segment has no formats of its own: it is inside its item's. */
    public static List<MetadataFormat> of(RecordContext recordContext) {
        return ALL.stream()
                .filter(format -> recordContext.record().level() != Level.SEGMENT && format.applies(recordContext))
                .toList();
    }
}
