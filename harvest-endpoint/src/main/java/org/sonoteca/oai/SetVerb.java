package org.sonoteca.oai;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.Set;
import io.gdcc.xoai.model.oaipmh.verbs.ListSets;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import java.util.List;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.xml.Tag;
import org.sonoteca.repository.publication.Harvestable;
import org.sonoteca.repository.publication.Published;
import org.sonoteca.repository.publication.Selector;
import org.sonoteca.vocabularies.Namespaces;

/** ListSets. Each fonds, corpus and collection is a set, described by its own record. The other sets come first. */
final class SetVerb {

    private SetVerb() {}

    static Verb list(Harvestable publication, Bookmark bookmark, int pageSize) {
        List<Published> found = publication.groups(bookmark.after(), pageSize + 1);
        List<Selector> selectors = bookmark.isStart() ? publication.selectors() : List.of();
        if (found.isEmpty() && selectors.isEmpty()) {
            throw bookmark.isStart()
                    ? noSets()
                    : new ProtocolError(Code.BAD_RESUMPTION_TOKEN, "The sets have changed. Start the list again.");
        }
        ListSets sets = new ListSets();
        for (Selector selector : selectors) {
            Set set = new Set().withSpec(selector.spec()).withName(Texts.legal(selector.name()));
            set.getDescriptions()
                    .add(IdentifyVerb.description(
                            describe(selector, publication.imprint().base())));
            sets.getSets().add(set);
        }
        for (Published group : found.subList(0, Math.min(pageSize, found.size()))) {
            Tag description =
                    MetadataFormats.OAI_DC.write(publication.dossier(group.id()).orElseThrow());
            for (String spec :
                    group.sets().stream().filter(own -> !own.contains(".")).toList()) {
                Set set = new Set()
                        .withSpec(spec)
                        .withName(group.description().orElseThrow().title().text());
                set.getDescriptions().add(IdentifyVerb.description(description));
                sets.getSets().add(set);
            }
        }
        if (found.size() > pageSize) {
            return sets.withResumptionToken(
                    bookmark.next(found.get(pageSize - 1).id(), sets.getSets().size(), 0)
                            .asToken()
                            .withCursor(bookmark.cursor()));
        }
        return bookmark.isStart()
                ? sets
                : sets.withResumptionToken(new ResumptionToken().withCursor(bookmark.cursor()));
    }

    /** Isidore reads a set's title and description. */
    private static Tag describe(Selector selector, BaseUrl base) {
        MetadataFormat format = MetadataFormats.OAI_DC;
        Tag dc = new Tag("oai_dc:dc")
                .declare("oai_dc", format.namespace())
                .declare("dc", Namespaces.DC)
                .schema(format.namespace(), format.schema(base));
        dc.add("dc:title", selector.name());
        dc.add("dc:description", selector.description().isEmpty() ? selector.name() : selector.description());
        return dc;
    }

    static ProtocolError noSets() {
        return new ProtocolError(Code.NO_SET_HIERARCHY, "The archive has released no fonds, corpus or collection.");
    }
}
