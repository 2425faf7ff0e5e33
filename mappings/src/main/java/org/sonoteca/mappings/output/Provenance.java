package org.sonoteca.mappings.output;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Says where a harvested record came from, as the OAI-PMH guidelines for aggregators ask. */
public final class Provenance {

    /** Its name among a record's stored renderings. */
    public static final String RENDERING = "about";

    private static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/provenance";

    /** Each value is one earlier harvest, the latest first: its date, whether it altered the record, and the four parts of its origin. */
    public static final Field EARLIER = Fields.get("harvested_earlier");

    private static final List<String> PARTS = List.of("baseURL", "identifier", "datestamp", "metadataNamespace");
    private static final Pattern STORED = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d(T[\\d:]{8}Z)?) (true|false) \\S+ \\S+ \\d{4}-\\d\\d-\\d\\d(T[\\d:]{8}Z)? \\S+");

    /** A chain of aggregators is short. */
    private static final int DEEPEST = 20;

    private Provenance() {}

    /** The values of {@link #EARLIER} that a harvested record's own provenance gives. They end before an origin that is incomplete. */
    public static List<Value> read(XmlElement record) {
        return record.all("about").stream()
                .flatMap(XmlElement::descendants)
                .filter(element ->
                        element.namespace().equals(NAMESPACE) && element.name().equals("originDescription"))
                .map(origin -> origin.attribute("harvestDate") + " "
                        + !origin.attribute("altered").matches("false|0") + " "
                        + PARTS.stream().map(origin::text).collect(Collectors.joining(" ")))
                .takeWhile(STORED.asMatchPredicate())
                .limit(DEEPEST)
                .map(Value::of)
                .toList();
    }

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
            for (String earlier : recordContext.record().texts(EARLIER).stream()
                    .takeWhile(STORED.asMatchPredicate())
                    .limit(DEEPEST)
                    .toList()) {
                String[] parts = earlier.split(" ");
                origin = origin.add("originDescription")
                        .set("harvestDate", parts[0])
                        .set("altered", parts[1]);
                for (int i = 0; i < PARTS.size(); i++) {
                    origin.add(PARTS.get(i), parts[i + 2]);
                }
            }
            return provenance;
        });
    }
}
