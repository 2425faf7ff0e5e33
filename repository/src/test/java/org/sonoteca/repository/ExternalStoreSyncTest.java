package org.sonoteca.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.atlas.web.AuthScheme;
import org.apache.jena.fuseki.auth.Auth;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.graph.ExternalStoreSync;
import org.sonoteca.repository.publication.PublicationSettings;

/** The outside store is a Fuseki that asks for a password. */
class ExternalStoreSyncTest extends ArchiveTestBase {

    private final DatasetGraph outside = DatasetGraphFactory.createTxnMem();
    private FusekiServer fuseki;

    @BeforeEach
    void start() throws IOException {
        fuseki = FusekiServer.create()
                .loopback(true)
                .port(0)
                .add("/store", outside)
                .auth(AuthScheme.BASIC)
                .passwordFile(Files.writeString(folder.resolve("passwords"), "eva: p@ss\n")
                        .toString())
                .serverAuthPolicy(Auth.policyAllowSpecific("eva"))
                .start();
    }

    @AfterEach
    void stop() {
        fuseki.stop();
    }

    /** As a node that has just started. */
    private void catchUp(String password) throws IOException {
        URI address = URI.create("http://eva:" + password + "@localhost:" + fuseki.getPort() + "/store");
        try (ExternalStoreSync mirror = new ExternalStoreSync(
                address, address, archive.publication(), () -> archive.tryLock("mirror"), clock)) {
            for (int step = 0; mirror.follow(); step++) {
                assertThat(step).isLessThan(20);
            }
        }
    }

    private Set<Triple> mirrored(String graph) {
        return outside.calculateRead(
                () -> outside.getGraph(NodeFactory.createURI(graph)).find().toSet());
    }

    private void assertMirrored() throws IOException {
        catchUp("p%40ss");
        assertThat(mirrored(archive.publication().head().base() + "/dataset")).isEqualTo(publicGraph());
    }

    @Test
    void followsAdditionsEditsAndWithdrawalsAndTextStaysText() throws IOException {
        save(IntStream.range(0, 120).mapToObj(i -> record("R" + i, "title", "Title " + i)));
        save(
                "A",
                "title",
                "\" } } ; DROP ALL # \\u0022 \\ '''\nñ 😀",
                "performer",
                "Rojas, Eva",
                "recorded",
                "[198-?]");
        assertMirrored();

        save("A", "title", "Shut", "access", "closed");
        save("R1", "title", "Edited");

        assertMirrored();
        assertThat(mirrored("https://example.org/dataset").toString())
                .contains("Edited")
                .doesNotContain("Rojas");
    }

    @Test
    void aNewBaseUrlLeavesNoOldGraphAndAnEmptiedStoreIsFilledAgain() throws IOException {
        Node other = NodeFactory.createURI("urn:other");
        outside.add(other, other, other, other);
        save("A", "title", "One");
        assertMirrored();

        archive.applySettings(new PublicationSettings(new BaseUrl("https://example.net"), "example.org", 50, Map.of()));
        archive.publish(share -> {});

        assertMirrored();
        assertThat(mirrored("https://example.org/dataset")).isEmpty();
        assertThat(mirrored("urn:other")).hasSize(1);
        outside.clear();
        assertMirrored();
    }

    @Test
    void onlyOneNodeWritesAtATime() throws IOException {
        try (Closeable otherNode = archive.tryLock("mirror").orElseThrow()) {
            catchUp("p%40ss");
        }

        assertThat(outside.isEmpty()).isTrue();
    }

    @Test
    void aWrongPasswordIsAFailureThatDoesNotShowIt() {
        assertThatThrownBy(() -> catchUp("guess"))
                .hasMessageContaining("password")
                .hasMessageNotContaining("guess");
    }
}
