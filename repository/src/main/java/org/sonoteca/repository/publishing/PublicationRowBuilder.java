package org.sonoteca.repository.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.Provenance;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.publication.CustomSet;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publication.RenderingCodec;
import org.sonoteca.vocabularies.Fields;

/** Renders what has been released. It does not touch the database, so any thread may. */
final class PublicationRowBuilder {

    private final ArchiveIdentity archiveIdentity;
    private final List<CustomSet> selectors;
    private final String addresses;

    PublicationRowBuilder(PublicationSettings publicationSettings) {
        this.archiveIdentity = publicationSettings.archiveIdentity();
        this.selectors = publicationSettings.customSets();
        this.addresses = publicationSettings.base() + " " + publicationSettings.repositoryId();
    }

    ArchiveIdentity archiveIdentity() {
        return archiveIdentity;
    }

    /**
     * @param groups the specs of its sets in the hierarchy
     * @param files all that it names
     * @param context the digest of its context
     * @param earlier the context that it was published in, if that was another and is known
     */
    PublicationRow record(
            RecordContext recordContext,
            List<String> groups,
            List<MediaFile> files,
            String context,
            PublicationFingerprint before,
            Optional<ContextTable.Context> earlier) {
        Description published = recordContext.record();
        List<String> formats = MetadataFormats.of(recordContext).stream()
                .filter(format -> !format.nests())
                .map(MetadataFormat::prefix)
                .toList();
        List<String> sets = new ArrayList<>(groups);
        Map<String, byte[]> renderings = new HashMap<>();
        if (!formats.isEmpty()) {
            selectors.stream().filter(set -> set.holds(published, groups)).forEach(set -> sets.add(set.spec()));
            renderings.put(
                    MetadataFormats.OAI_DC.prefix(),
                    RenderingCodec.pack(
                            MetadataFormats.OAI_DC.write(recordContext).xml().getBytes(UTF_8)));
        }
        Provenance.of(recordContext)
                .ifPresent(about ->
                        renderings.put(Provenance.RENDERING, about.xml().getBytes(UTF_8)));
        byte[] graph = DescriptionCodec.pack(published);
        String own = digest(addresses + sets, Stream.of(graph), recordContext.segments());
        boolean isCompared = own.equals(before.own())
                && !context.equals(before.context())
                && (earlier.isPresent() || !before.outputs().isEmpty());
        String outputs = isCompared ? PublicationFingerprint.outputs(recordContext) : "";
        boolean showsTheSame = own.equals(before.own())
                && (context.equals(before.context())
                        || (isCompared
                                && outputs.equals(
                                        before.outputs().isEmpty()
                                                ? PublicationFingerprint.outputs(
                                                        earlier.orElseThrow().around(recordContext))
                                                : before.outputs())));

        return new PublicationRow(
                published.level().word(),
                new PublicationFingerprint(own, context, outputs),
                showsTheSame,
                graph,
                sets,
                formats,
                renderings,
                files.stream()
                        .filter(file -> published.has(Fields.FILE)
                                && file.about().isOffered()
                                && !file.type().isEmpty())
                        .toList(),
                BrowseTablesWriter.Entry.of(published));
    }

    PublicationRow entity(String id, Description entity, PublicationFingerprint before) {
        String digest =
                PublicationFingerprint.digest(addresses, entity.toString(), PublicationFingerprint.triples(id, entity));
        return new PublicationRow(
                PublicationRow.ENTITY,
                new PublicationFingerprint(digest, "", digest),
                digest.equals(before.own()),
                DescriptionCodec.pack(entity),
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                new BrowseTablesWriter.Entry(
                        "", List.of(), GroupTotals.Sum.ZERO, BrowseTablesWriter.spellingsIn(entity)));
    }

    /**
     * A group's {@linkplain PublishedResource#NESTING nesting row}.
     *
     * @param version must differ each time, since the row is rendered only when something in the group has changed
     */
    static PublicationRow nesting(List<String> sets, long version) {
        return PublicationRow.unlisted(
                PublicationRow.NESTING,
                new PublicationFingerprint(String.valueOf(version), "", "-"),
                null,
                sets,
                MetadataFormats.ALL.stream()
                        .filter(MetadataFormat::nests)
                        .map(MetadataFormat::prefix)
                        .toList());
    }

    private static String digest(String text, Stream<byte[]> graphs, Map<String, Description> others) {
        List<byte[]> parts = new ArrayList<>(graphs.toList());
        parts.add((text + others.keySet()).getBytes(UTF_8));
        others.values().forEach(other -> parts.add(DescriptionCodec.pack(other)));
        return PublicationFingerprint.digest(parts);
    }
}
