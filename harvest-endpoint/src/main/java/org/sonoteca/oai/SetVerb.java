package org.sonoteca.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gdcc.xoai.model.oaipmh.Error.Code;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.Description;
import io.gdcc.xoai.model.oaipmh.results.Set;
import io.gdcc.xoai.model.oaipmh.verbs.ListSets;
import io.gdcc.xoai.model.oaipmh.verbs.Verb;
import java.util.List;
import org.sonoteca.repository.publication.Harvestable;
import org.sonoteca.repository.publication.Published;

/** ListSets. Each fonds, corpus and collection is a set, described by its own record. */
final class SetVerb {

    private SetVerb() {}

    static Verb list(Harvestable publication, Bookmark bookmark, int pageSize) {
        List<Published> found = publication.groups(bookmark.after(), pageSize + 1);
        if (found.isEmpty()) {
            throw bookmark.isStart()
                    ? noSets()
                    : new ProtocolError(Code.BAD_RESUMPTION_TOKEN, "The sets have changed. Start the list again.");
        }
        ListSets sets = new ListSets();
        for (Published group : found.subList(0, Math.min(pageSize, found.size()))) {
            String description =
                    new String(publication.oaiDc(publication.item(group.id()).orElseThrow()), UTF_8);
            for (String spec : group.sets()) {
                Set set = new Set()
                        .withSpec(spec)
                        .withName(group.description().orElseThrow().title().text());
                set.getDescriptions().add(new Description(description));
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

    static ProtocolError noSets() {
        return new ProtocolError(Code.NO_SET_HIERARCHY, "The archive has released no fonds, corpus or collection.");
    }
}
