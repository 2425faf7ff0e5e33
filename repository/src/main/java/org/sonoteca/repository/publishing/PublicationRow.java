package org.sonoteca.repository.publishing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.files.MediaFile;

/**
 * All that is published of one resource.
 *
 * @param kind a level, or one of the constants here
 * @param showsTheSame whether it is known to show what the row that it replaces shows
 * @param formats the prefixes under which OAI-PMH lists it
 * @param renderings XML to store, by prefix
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are compared by their fingerprints, and never by their arrays.
record PublicationRow(
        String kind,
        PublicationFingerprint fingerprint,
        boolean showsTheSame,
        byte @Nullable [] graph,
        List<String> sets,
        List<String> formats,
        Map<String, byte[]> renderings,
        List<MediaFile> files,
        BrowseTablesWriter.Entry entry) {

    static final String ENTITY = "entity";
    static final String NESTING = "nesting";

    static final PublicationRow WITHDRAWN =
            unlisted("withdrawn", PublicationFingerprint.WITHDRAWN, null, List.of(), List.of());

    static PublicationRow unlisted(
            String kind,
            PublicationFingerprint fingerprint,
            byte @Nullable [] graph,
            List<String> sets,
            List<String> formats) {
        return new PublicationRow(
                kind, fingerprint, false, graph, sets, formats, Map.of(), List.of(), BrowseTablesWriter.Entry.NONE);
    }
}
