package org.sonoteca.mappings.output;

import java.util.Optional;
import java.util.function.Function;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.Fields;

/** Says where a harvested record came from, as the OAI-PMH guidelines for aggregators ask. */
public final class Provenance {

    /** Its name among a record's stored renderings. */
    public static final String RENDERING = "about";

    private static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/provenance";

    private Provenance() {}

    /** Empty for a record of the archive's own. */
    public static Optional<XmlBuilder> of(RecordContext recordContext) {
        Function<String, String> text = field -> String.join("", recordContext.texts(field));
        return recordContext.record().first(Fields.HARVESTED_FROM).map(source -> {
            XmlBuilder provenance =
                    new XmlBuilder("provenance").declare("", NAMESPACE).schema(NAMESPACE, NAMESPACE + ".xsd");
            XmlBuilder origin = provenance
                    .add("originDescription")
                    .set("harvestDate", text.apply("harvested_on"))
                    .set("altered", "true");
            origin.add("baseURL", source.text());
            origin.add("identifier", text.apply("oai_identifier"));
            origin.add("datestamp", text.apply("harvested_datestamp"));
            origin.add("metadataNamespace", text.apply("harvested_format"));
            return provenance;
        });
    }
}
