package org.sonoteca.mappings.dublincore;

import java.util.Optional;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.ValueType;

/** Qualified Dublin Core. DCMI gives its container no namespace, so the schema of the container is Sonoteca's. */
public final class OaiDctermsWriter implements MetadataFormat {

    /** The path of that schema, by which one Sonoteca knows another. */
    public static final String SCHEMA_PATH = "/assets/dcterms.xsd";

    @Override
    public String prefix() {
        return "oai_dcterms";
    }

    @Override
    public String label() {
        return "DC Terms";
    }

    @Override
    public String namespace() {
        return "http://www.openarchives.org/OAI/2.0/oai_dcterms/";
    }

    @Override
    public String schema(BaseUrl base) {
        return base.url() + SCHEMA_PATH;
    }

    @Override
    public XmlBuilder write(RecordContext recordContext) {
        BaseUrl base = recordContext.archiveIdentity().base();
        XmlBuilder root = container("oai_dcterms:dcterms", this, base);
        DublinCoreStatement.all(recordContext).forEach(statement -> add(root, statement, base));
        return root.distinct();
    }

    static XmlBuilder container(String name, MetadataFormat format, BaseUrl base) {
        return new XmlBuilder(name)
                .declare(format.prefix(), format.namespace())
                .declare("dc", Namespaces.DC)
                .declare("dcterms", Namespaces.DCTERMS)
                .schema(format.namespace(), format.schema(base));
    }

    /** A machine form names its encoding scheme, and may have no language. */
    static void add(XmlBuilder root, DublinCoreStatement statement, BaseUrl base) {
        String name = statement.qualifiedName();
        Value value = statement.value();
        Optional<Edtf> days = Optional.of(value.reading())
                .filter(reading -> statement.type() == ValueType.DATE)
                .flatMap(Edtf::parse);
        if (days.isPresent() && !value.reading().matches("\\d{4}(-[01]\\d(-\\d\\d)?)?")) {
            root.add(name, period(days.get(), value.reading())).set("xsi:type", "dcterms:Period");
            root.add(name, value);
        } else if (value.isRead() && statement.type() == ValueType.POINT) {
            Point point = Point.parse(value.reading()).orElseThrow();
            root.add(
                            name,
                            "east=" + point.longitude().toPlainString() + "; north="
                                    + point.latitude().toPlainString())
                    .set("xsi:type", "dcterms:Point");
        } else if (value.isRead() && statement.type() == ValueType.COUNTRY) {
            root.add(name, value.reading()).set("xsi:type", "dcterms:ISO3166");
            root.add(
                    name,
                    value.text().equals(value.reading())
                            ? new Value(Countries.name(value.reading(), "en"), "en", "")
                            : value);
        } else {
            for (Value form : statement.forms(base)) {
                String scheme = days.isPresent() && form.text().equals(value.reading())
                        ? "dcterms:W3CDTF"
                        : value.isRead() && statement.field().equals(Fields.RESOURCE_TYPE.name())
                                ? "dcterms:DCMIType"
                                : RdfNodes.isWebAddress(form.text()) ? "dcterms:URI" : "";
                root.add(name, scheme.isEmpty() ? form : Value.of(form.text())).set("xsi:type", scheme);
            }
        }
    }

    /** A span of plain dates keeps their precision. */
    private static String period(Edtf days, String edtf) {
        String[] ends = edtf.matches("[\\d-]{4,10}/[\\d-]{4,10}")
                ? edtf.split("/")
                : new String[] {days.earliest().toString(), days.latest().toString()};
        return ((days.hasStart() ? "start=" + ends[0] + "; " : "") + (days.hasEnd() ? "end=" + ends[1] + ";" : ""))
                .strip();
    }
}
