package org.sonoteca.server.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.graph.GraphStore;
import org.sonoteca.repository.search.SearchIndex;

/** The graph and the search index, which follow the publication. Only one process may have them open. */
public record DerivedStores(GraphStore graph, SearchIndex index) implements AutoCloseable {
    /** The folder of the index for staff, which the server makes when it is missing. */
    public static final String STAFF_INDEX = "staff-index";

    private static final String GRAPH = "graph";
    private static final String INDEX = "index";

    public static DerivedStores of(Archive archive, MediaServices media) {
        return new DerivedStores(
                new GraphStore(archive.folder().resolve(GRAPH), archive.publication()),
                new SearchIndex(
                        archive.folder().resolve(INDEX),
                        archive.publication(),
                        id -> media.accessCopies()
                                .transcripts(archive.publication().publicFiles().of(id))));
    }

    /** Makes both anew. */
    public static void rebuild(Archive archive, MediaServices media) throws IOException {
        for (String name : List.of(GRAPH, INDEX, STAFF_INDEX)) {
            PathUtils.cleanDirectory(Files.createDirectories(archive.folder().resolve(name)));
        }
        try (DerivedStores fresh = of(archive, media)) {
            fresh.catchUp();
        }
    }

    public void catchUp() throws IOException {
        boolean more = true;
        while (more) {
            boolean graphHasMore = graph.follow();
            more = index.follow() || graphHasMore;
        }
    }

    @Override
    public void close() {
        graph.close();
        index.close();
    }
}
