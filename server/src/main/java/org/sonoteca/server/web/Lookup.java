package org.sonoteca.server.web;

import java.util.function.BiFunction;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.Published;
import org.sonoteca.server.settings.Settings;
import org.springframework.stereotype.Component;

/** Finds what an address names, or says where it has gone. */
@Component
public final class Lookup {
    private final Publication publication;
    private final BaseUrl base;

    Lookup(Publication publication, Settings settings) {
        this.publication = publication;
        this.base = settings.base();
    }

    /**
     * @param address the same address for another id
     * @throws Problem a redirect for a code or a merged record; else gone or not found
     */
    public Description released(String id, BiFunction<BaseUrl, String, String> address) {
        Published found = publication
                .find(id)
                .orElseThrow(() -> publication
                        .idOf(Texts.stored(id))
                        .map(other -> Problem.moved(address.apply(base, other)))
                        .orElseGet(Problem::notFound));
        return found.description()
                .orElseThrow(() -> publication
                        .successor(id)
                        .map(other -> Problem.moved(address.apply(base, other)))
                        .orElseGet(Problem::gone));
    }
}
