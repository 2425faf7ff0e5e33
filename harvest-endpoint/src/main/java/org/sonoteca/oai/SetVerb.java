package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.Set;
import io.gdcc.xoai.model.oaipmh.verbs.ListSets;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.repository.publication.CustomSet;
import org.sonoteca.repository.publication.OaiQueries;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.vocabularies.Namespaces;

/** ListSets. Each fonds, corpus and collection is a set, described by its own record. The other sets come first. */
final class SetVerb {

    private SetVerb() {}

    static Verb list(OaiQueries publication, ResumptionState resumptionState, int pageSize) {
        List<PublishedResource> found = publication.groups(resumptionState.after(), pageSize + 1);
        List<CustomSet> selectors = resumptionState.isStart() ? publication.customSets() : List.of();
        if (found.isEmpty() && selectors.isEmpty()) {
            throw resumptionState.isStart()
                    ? noSets()
                    : new OaiProtocolException(
                            Code.BAD_RESUMPTION_TOKEN, "The sets have changed. Start the list again.");
        }
        ListSets sets = new ListSets();
        for (CustomSet selector : selectors) {
            Set set = new Set().withSpec(selector.spec()).withName(TextCleaning.legal(selector.name()));
            set.getDescriptions()
                    .add(IdentifyVerb.description(
                            describe(selector, publication.publicationSettings().base())));
            sets.getSets().add(set);
        }
        for (PublishedResource group : found.subList(0, Math.min(pageSize, found.size()))) {
            XmlBuilder description = MetadataFormats.OAI_DC.write(
                    publication.recordContext(group.id()).orElseThrow());
            for (String spec : Stream.concat(
                            group.sets().stream(), Stream.of(group.id()).filter(publication::wasAtTheTop))
                    .distinct()
                    .filter(own -> !own.contains("."))
                    .toList()) {
                Set set = new Set()
                        .withSpec(spec)
                        .withName(group.description().orElseThrow().title().text());
                set.getDescriptions().add(IdentifyVerb.description(description));
                sets.getSets().add(set);
            }
        }
        if (found.size() > pageSize) {
            return sets.withResumptionToken(resumptionState
                    .next(found.get(pageSize - 1).id(), sets.getSets().size(), 0)
                    .asToken()
                    .withCursor(resumptionState.cursor()));
        }
        return resumptionState.isStart()
                ? sets
                : sets.withResumptionToken(new ResumptionToken().withCursor(resumptionState.cursor()));
    }

    /** Isidore reads a set's title and description. */
    private static XmlBuilder describe(CustomSet selector, BaseUrl base) {
        MetadataFormat format = MetadataFormats.OAI_DC;
        XmlBuilder dc = new XmlBuilder("oai_dc:dc")
                .declare("oai_dc", format.namespace())
                .declare("dc", Namespaces.DC)
                .schema(format.namespace(), format.schema(base));
        dc.add("dc:title", selector.name());
        dc.add("dc:description", selector.description().isEmpty() ? selector.name() : selector.description());
        return dc;
    }

    static OaiProtocolException noSets() {
        return new OaiProtocolException(
                Code.NO_SET_HIERARCHY, "The archive has released no fonds, corpus or collection.");
    }
}
