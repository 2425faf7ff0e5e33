package org.sonoteca.repository.search;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.vocabularies.Fields;

/** Brings the documents of published resources up to date. */
final class IndexUpdater {
    /** Marks a record whose transcript could not be read. */
    static final Term UNREAD = new Term("transcript", "unread");

    private final IndexWriter writer;
    private final Publication publication;
    private final Function<String, List<String>> transcripts;

    /** Many records share a few parents. */
    private final Map<String, Optional<Description>> parents = new HashMap<>();

    IndexUpdater(IndexWriter writer, Publication publication, Function<String, List<String>> transcripts) {
        this.writer = writer;
        this.publication = publication;
        this.transcripts = transcripts;
    }

    /** A pair of coordinates has no name to be found by. */
    static boolean isPoint(PublishedResource resource) {
        return Entity.isEntity(resource.id())
                && resource.description()
                        .flatMap(entity -> new Entity(resource.id(), entity.all(Fields.LABEL)).point())
                        .isPresent();
    }

    void remove(String id) throws IOException {
        writer.deleteDocuments(new Term(IndexDocumentBuilder.ID, id));
    }

    void replace(PublishedResource resource) throws IOException {
        String id = resource.id();
        Term key = new Term(IndexDocumentBuilder.ID, id);
        if (resource.description().isEmpty()) {
            remove(id);
            return;
        }
        Description described = resource.description().get();
        if (Entity.isEntity(id)) {
            Entity entity = new Entity(id, described.all(Fields.LABEL));
            writer.updateDocuments(
                    key, isPoint(resource) ? List.of() : List.of(IndexDocumentBuilder.entity(entity, described)));
            return;
        }
        writer.updateDocument(key, record(id, described));
        // A segment is found by its item's date and recording too.
        for (Map.Entry<String, Description> segment :
                publication.describe(described.readings(Fields.SEGMENT)).entrySet()) {
            writer.updateDocument(
                    new Term(IndexDocumentBuilder.ID, segment.getKey()), record(segment.getKey(), segment.getValue()));
        }
    }

    private Document record(String id, Description record) throws IOException {
        Set<String> holders = new LinkedHashSet<>();
        for (Deque<String> above = new ArrayDeque<>(record.releasedParents()); !above.isEmpty(); ) {
            String next = above.remove();
            if (holders.add(next)) {
                parent(next)
                        .filter(holder -> !holder.level().isGroup())
                        .ifPresent(item -> above.addAll(item.releasedParents()));
            }
        }
        Description whole = record.level() == Level.SEGMENT
                ? holders.stream()
                        .findFirst()
                        .flatMap(this::parent)
                        .map(item -> DerivedSearchFields.withItem(record, item))
                        .orElse(record)
                : record;
        List<String> texts = record.has(Fields.TRANSCRIPT_DIGEST) ? transcripts.apply(id) : List.of();
        Document document = IndexDocumentBuilder.record(id, whole, holders, texts);
        if (record.has(Fields.TRANSCRIPT_DIGEST) && (texts.isEmpty() || texts.contains(""))) {
            document.add(new StringField(UNREAD.field(), UNREAD.text(), Store.NO));
        }
        return document;
    }

    private Optional<Description> parent(String id) {
        return parents.computeIfAbsent(id, unused -> publication.find(id).flatMap(PublishedResource::description));
    }
}
