package org.sonoteca.server.http;

import java.util.function.BiFunction;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.settings.Settings;
import org.springframework.stereotype.Component;

/** Finds what an address names, or says where it has gone. */
@Component
public final class PublicRecordResolver {
    private final Publication publication;
    private final BaseUrl base;

    PublicRecordResolver(Publication publication, Settings settings) {
        this.publication = publication;
        this.base = settings.base();
    }

    /**
     * @param address the same address for another id
     * @throws HttpProblemException a redirect for a code or a merged record; else gone or not found
     */
    public Description released(String id, BiFunction<BaseUrl, String, String> address) {
        PublishedResource found = publication
                .find(id)
                .orElseThrow(() -> publication
                        .idOf(TextCleaning.stored(id))
                        .map(other -> HttpProblemException.moved(address.apply(base, other)))
                        .orElseGet(HttpProblemException::notFound));
        return found.description()
                .orElseThrow(() -> publication
                        .successor(id)
                        .map(other -> HttpProblemException.moved(address.apply(base, other)))
                        .orElseGet(HttpProblemException::gone));
    }
}
