package org.sonoteca.repository;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.openings.AccessOpeningPolicy;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.testing.MovableClock;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.OwnVocabulary;

/** An empty archive for each test, with a clock that the test moves. */
abstract class ArchiveTestBase {

    static final PublicationSettings PUBLICATION_SETTINGS =
            new PublicationSettings(new BaseUrl("https://example.org"), "example.org", 50, Map.of());

    @TempDir
    Path folder;

    final MovableClock clock = new MovableClock("2026-06-01T00:00:00Z");
    Archive archive;

    @BeforeEach
    void open() throws IOException {
        archive = new Archive(ArchiveLocation.in(folder), PUBLICATION_SETTINGS, clock);
    }

    @AfterEach
    void close() {
        archive.close();
    }

    /** The cells are pairs of a field and what is typed in it. */
    static Description record(String code, String... cells) {
        EntryBuilder draft =
                new EntryBuilder(new SourcePosition("test", 1), new EntrySink(entry -> {}, diagnostic -> {}));
        draft.add("", Fields.CODE, Value.of(code));
        for (int i = 0; i < cells.length; i += 2) {
            draft.read("", cells[i], cells[i + 1]);
        }
        return draft.values();
    }

    void save(String code, String... cells) {
        save(Stream.of(record(code, cells)));
    }

    void save(Stream<Description> records) {
        archive.allowing(AccessOpeningPolicy.REOPEN).change((ledger, now) -> {
            records.forEach(record -> ledger.save(record, "test", now));
            return true;
        });
        archive.publish(share -> {});
    }

    PublishedResource published(String id) {
        return archive.publication().find(id).orElseThrow();
    }

    /** What any copy of the public graph must hold. */
    Set<Triple> publicGraph() {
        return Stream.concat(
                        Stream.of(ControlledTerms.triples(), OwnVocabulary.triples()),
                        archive.publication().after("", Integer.MAX_VALUE).stream()
                                .map(PublishedResource::triples))
                .flatMap(List::stream)
                .map(archive.publication().head().base()::resolve)
                .collect(toSet());
    }
}
