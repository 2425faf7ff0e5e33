package org.sonoteca.mappings.dublincore;

import java.util.List;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.Namespaces;

/** Simple Dublin Core, which every record has. */
public final class OaiDcWriter implements MetadataFormat {

    @Override
    public String prefix() {
        return "oai_dc";
    }

    @Override
    public String label() {
        return "Dublin Core";
    }

    @Override
    public String namespace() {
        return "http://www.openarchives.org/OAI/2.0/oai_dc/";
    }

    @Override
    public String schema(BaseUrl base) {
        return "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";
    }

    @Override
    public XmlBuilder write(RecordContext recordContext) {
        BaseUrl base = recordContext.archiveIdentity().base();
        XmlBuilder dc = new XmlBuilder("oai_dc:dc")
                .declare("oai_dc", namespace())
                .declare("dc", Namespaces.DC)
                .schema(namespace(), schema(base));
        List<DublinCoreStatement> statements = DublinCoreStatement.all(recordContext);
        // An aggregator cannot tell one dc:date from another, so the year of issue stands in only where there is no
        // other.
        boolean withIssued = recordContext.texts("standard").contains("Telemeta")
                || statements.stream()
                        .noneMatch(statement -> statement.element().equals("date"));
        for (DublinCoreStatement statement : statements) {
            String element = withIssued && statement.refinement().equals("issued") ? "date" : statement.element();
            if (!element.isEmpty()) {
                statement.forms(base).forEach(form -> dc.add("dc:" + element, form));
            }
        }
        return dc.distinct();
    }
}
