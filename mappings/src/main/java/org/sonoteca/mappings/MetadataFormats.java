package org.sonoteca.mappings;

import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.Level;
import org.sonoteca.mappings.dublincore.OaiDc;
import org.sonoteca.mappings.dublincore.OaiDcterms;
import org.sonoteca.mappings.dublincore.Olac;
import org.sonoteca.mappings.ead.Ead;
import org.sonoteca.mappings.edm.Edm;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.marc.Marc21Format;
import org.sonoteca.mappings.marc.UnimarcFormat;
import org.sonoteca.mappings.rdf.RdfXml;

/** The formats on offer. One that is listed here is in OAI-PMH, in {@code export}, and on every page that it suits. */
public final class MetadataFormats {

    public static final MetadataFormat OAI_DC = new OaiDc();

    public static final List<MetadataFormat> ALL = List.of(
            OAI_DC,
            new OaiDcterms(),
            new Edm(),
            new Olac(),
            new Marc21Format(),
            new UnimarcFormat(),
            new Ead(),
            new RdfXml());

    private MetadataFormats() {}

    public static Optional<MetadataFormat> named(String prefix) {
        return ALL.stream().filter(format -> format.prefix().equals(prefix)).findFirst();
    }

    /** A segment has no formats of its own: it is inside its item's. */
    public static List<MetadataFormat> of(Dossier dossier) {
        return ALL.stream()
                .filter(format -> dossier.record().level() != Level.SEGMENT && format.applies(dossier))
                .toList();
    }
}
