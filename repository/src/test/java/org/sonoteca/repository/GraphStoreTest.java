package org.sonoteca.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sonoteca.repository.graph.GraphStore;

class GraphStoreTest extends ArchiveTestBase {

    private GraphStore store;

    @BeforeEach
    void start() {
        store = new GraphStore(folder.resolve("graph"), archive.publication());
    }

    @AfterEach
    void stop() {
        store.close();
    }

    private void catchUp() throws IOException {
        for (int step = 0; store.follow(); step++) {
            assertThat(step).isLessThan(1000);
        }
    }

    private <T> T inGraph(Function<Graph, T> work) throws InterruptedException {
        AtomicReference<T> result = new AtomicReference<>();
        assertThat(store.read(
                        Duration.ZERO,
                        (dataset, version) ->
                                dataset.executeRead(() -> result.set(work.apply(dataset.getDefaultGraph())))))
                .isTrue();
        return result.get();
    }

    private List<String> titles() throws InterruptedException {
        return inGraph(graph -> graph.find(Node.ANY, DCTerms.title.asNode(), Node.ANY)
                .mapWith(triple -> triple.getObject().getLiteralLexicalForm())
                .toList());
    }

    /** Reads all three indexes. */
    private void assertWhole() throws InterruptedException {
        Set<Triple> expected = publicGraph();
        List<Function<Graph, Stream<Triple>>> ways = List.of(
                Graph::stream,
                graph -> expected.stream()
                        .map(Triple::getPredicate)
                        .distinct()
                        .flatMap(node -> graph.stream(Node.ANY, node, Node.ANY)),
                graph -> expected.stream()
                        .map(Triple::getObject)
                        .distinct()
                        .flatMap(node -> graph.stream(Node.ANY, Node.ANY, node)));
        for (var way : ways) {
            List<Triple> found = inGraph(graph -> way.apply(graph).toList());
            assertThat(found.size()).isEqualTo(expected.size());
            assertThat(found.stream().filter(triple -> !expected.contains(triple)))
                    .isEmpty();
        }
    }

    private List<Path> generations() throws IOException {
        try (Stream<Path> folders = Files.list(folder.resolve("graph"))) {
            return folders.toList();
        }
    }

    @Test
    void theGraphMayLagForAnAdditionButNotForAWithdrawal() throws Exception {
        save("A", "title", "One");
        catchUp();
        save("B", "title", "Two");
        assertThat(titles()).containsExactly("One");
        assertThat(store.pending()).isEqualTo(1);

        save("A", "title", "One", "access", "closed");

        assertThat(store.read(Duration.ZERO, (dataset, version) -> {})).isFalse();
        catchUp();
        assertThat(titles()).containsExactly("Two");
    }

    @Test
    void aWithdrawalHoldsThoughTheRecordIsReleasedAgainBehindABacklog() throws Exception {
        save("A", "title", "Secret");
        catchUp();
        save("A", "access", "closed");
        save(IntStream.range(0, 2500).mapToObj(i -> record("R" + i)));
        save("A", "title", "Redacted");

        assertThat(store.follow()).isTrue();

        assertThat(store.read(Duration.ZERO, (dataset, version) -> {})).isFalse();
        catchUp();
        assertThat(titles()).containsExactly("Redacted");
    }

    @Test
    void aLongBacklogIsLoadedInBulkAndTheStoreThenTakesEditsAndRestarts() throws Exception {
        catchUp();
        List<Path> first = generations();
        save(IntStream.range(0, 10_100)
                .mapToObj(i -> record("R" + i, "title", "Title " + i, "subject", "Subject " + i % 97)));

        catchUp();

        assertThat(generations()).hasSize(1).isNotEqualTo(first);
        for (String access : List.of("closed", "open")) {
            save(IntStream.range(0, 300)
                    .mapToObj(
                            i -> record("R" + 37 * i, "title", "Again " + i, "access", i % 2 == 0 ? access : "open")));
            catchUp();
            stop();
            start();
            assertThat(store.follow()).isFalse();
            assertWhole();
        }
    }

    @Test
    void manyEditsEndInAFreshStoreAndNoQueryWaitsForIt() throws Exception {
        catchUp();
        List<Path> first = generations();

        for (int edit = 0; edit < 40; edit++) {
            save("A", "title", "Edit " + edit, "description", edit + " long".repeat(200_000));
            store.follow();
            assertThat(titles()).containsExactly("Edit " + edit);
        }
        catchUp();

        assertThat(generations()).hasSize(1).isNotEqualTo(first);
        assertWhole();
    }

    @Test
    void aStoreThatCouldNotBeWrittenIsRebuilt() throws Exception {
        catchUp();
        Files.createDirectory(generations().get(0).resolve("followed.new"));
        save("A", "title", "One");

        assertThatThrownBy(store::follow).isInstanceOf(IOException.class);

        catchUp();
        assertThat(titles()).containsExactly("One");
        List<Path> kept = generations();
        stop();
        start();
        assertThat(store.follow()).isFalse();
        assertThat(generations()).isEqualTo(kept);
    }
}
