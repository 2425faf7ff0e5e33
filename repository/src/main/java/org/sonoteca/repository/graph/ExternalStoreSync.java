package org.sonoteca.repository.graph;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.Channel;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sparql.SPARQLRepository;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.OwnVocabulary;

/**
 * Keeps the public graph in an outside triple store too, as the named graph {@code {base}/dataset}. The outside store
 * itself holds the last publication number that it has received. So any node can go on from there, and a store that
 * was emptied is filled again.
 */
public final class ExternalStoreSync implements Closeable {

    private static final int BATCH = 100;
    private static final Duration RECHECK = Duration.ofMinutes(1);
    private static final int PATIENCE_MILLIS = 300_000;
    private static final String VALUE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#value>";

    /** Takes the lock that keeps other nodes from doing the same. */
    @FunctionalInterface
    public interface LockSource {
        Optional<Channel> take() throws IOException;
    }

    private final Publication publication;
    private final LockSource turn;
    private final Clock clock;
    private final SPARQLRepository store;
    private final CloseableHttpClient http = HttpClients.custom()
            .disableRedirectHandling()
            .setDefaultRequestConfig(RequestConfig.custom()
                    .setConnectTimeout(10_000)
                    .setSocketTimeout(PATIENCE_MILLIS)
                    .build())
            .build();
    private Publication.@Nullable Head reached;
    private Instant checked = Instant.MIN;

    /** The user and password, if the store asks for them, stand in either address. */
    public ExternalStoreSync(URI queries, URI updates, Publication publication, LockSource turn, Clock clock) {
        this.publication = publication;
        this.turn = turn;
        this.clock = clock;
        store = new SPARQLRepository(withoutUser(queries), withoutUser(updates));
        store.setHttpClient(http);
        String named = updates.getUserInfo() != null ? updates.getUserInfo() : queries.getUserInfo();
        if (named != null) {
            String[] user = named.split(":", 2);
            store.setUsernameAndPassword(user[0], user.length > 1 ? user[1] : "");
        }
    }

    private static String withoutUser(URI address) {
        return address.toString().replaceFirst("//[^/?]*@", "//");
    }

    /** Sends a batch of changes. Returns whether more may be waiting. */
    public boolean follow() throws IOException {
        if (publication.head().equals(reached) && clock.instant().isBefore(checked.plus(RECHECK))) {
            return false;
        }
        Optional<Channel> lock = turn.take();
        if (lock.isEmpty()) {
            return false;
        }
        try (Channel held = lock.get();
                RepositoryConnection connection = store.getConnection()) {
            // Read under the lock, or another node's progress would look like that of another archive.
            Publication.Head head = publication.head();
            Optional<String> update = nextUpdate(head, connection);
            update.ifPresent(text -> connection.prepareUpdate(text).execute());
            reached = update.isEmpty() ? head : null;
            checked = clock.instant();
            return update.isPresent();
        } catch (RDF4JException e) {
            throw new IOException("Check mirror-url, and the user and password in it. " + e, e);
        }
    }

    private Optional<String> nextUpdate(Publication.Head head, RepositoryConnection connection) {
        String marker = "<urn:uuid:" + head.archive() + ">";
        List<BindingSet> found = QueryResults.asList(connection
                .prepareTupleQuery("SELECT ?at WHERE { GRAPH " + marker + " { " + marker + " " + VALUE + " ?at } }")
                .evaluate());
        // The number reached, the base URL and the edition.
        String[] at = found.isEmpty()
                ? new String[0]
                : found.get(0).getValue("at").stringValue().split(" ");
        String graph = graph(head.base());
        StringJoiner update = new StringJoiner(" ;\n");
        long applied = 0;
        if (at.length == 3
                && at[0].matches("\\d{1,18}")
                && Long.parseLong(at[0]) <= head.lastNumber()
                && (at[1] + " " + at[2]).equals(terms(head))) {
            List<PublishedResource> changes = publication.changes(Long.parseLong(at[0]), Long.MAX_VALUE, BATCH);
            if (changes.isEmpty()) {
                return Optional.empty();
            }
            changes.forEach(resource -> update.add("DELETE WHERE { GRAPH " + graph + " { "
                    + NodeFmtLib.strNT(NodeFactory.createURI(head.base().resource(resource.id()))) + " ?p ?o } }"));
            update.add(
                    insertion(graph, changes.stream().flatMap(resource -> resource.triples().stream()), head.base()));
            applied = changes.get(changes.size() - 1).number();
        } else {
            // Remove a graph that was written under an earlier base URL, since no withdrawal would reach it any more.
            Stream.concat(
                            Stream.of(at).skip(1).limit(1).flatMap(old -> BaseUrl.parse(old).stream()),
                            Stream.of(head.base()))
                    .forEach(base -> update.add("DROP SILENT GRAPH " + graph(base)));
            update.add(insertion(
                    graph,
                    Stream.of(ControlledTerms.triples(), OwnVocabulary.triples())
                            .flatMap(List::stream),
                    head.base()));
        }
        // The number is written last, so that a store which stops halfway is sent the batch again.
        return Optional.of(update.add("DELETE WHERE { GRAPH " + marker + " { " + marker + " ?p ?o } }")
                .add("INSERT DATA { GRAPH " + marker + " { " + marker + " " + VALUE + " "
                        + NodeFmtLib.strNT(NodeFactory.createLiteralString(applied + " " + terms(head))) + " } }")
                .toString());
    }

    private static String terms(Publication.Head head) {
        return head.base() + " " + head.edition();
    }

    private static String graph(BaseUrl base) {
        return NodeFmtLib.strNT(NodeFactory.createURI(base + "/dataset"));
    }

    private static String insertion(String graph, Stream<Triple> triples, BaseUrl base) {
        return triples.map(base::resolve)
                .map(NodeFmtLib::strNT)
                .collect(joining("\n", "INSERT DATA { GRAPH " + graph + " {\n", "\n} }"));
    }

    /** Also ends a request that is under way. */
    @Override
    public void close() throws IOException {
        try (http) {
            store.shutDown();
        }
    }
}
