package org.sonoteca.repository.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.formats.Colophon;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.formats.Provenance;
import org.sonoteca.mappings.rdf.StoredForm;
import org.sonoteca.repository.publication.Imprint;
import org.sonoteca.repository.publication.Selector;
import org.sonoteca.vocabularies.Fields;

/** Renders what has been released. It does not touch the database, so any thread may. */
final class Forms {

    private final Colophon colophon;
    private final List<Selector> selectors;
    private final String addresses;
    private final String terms;
    private final boolean thorough;

    /** @param thorough whether the outputs of all that is new are digested now, or left for {@link Settlement} */
    Forms(Imprint imprint, boolean thorough) {
        this.colophon = imprint.colophon();
        this.selectors = imprint.selectors();
        this.addresses = imprint.base() + " " + imprint.repositoryId();
        this.terms = Fingerprint.digest(String.valueOf(Publisher.EDITION), colophon.shown());
        this.thorough = thorough;
    }

    Colophon colophon() {
        return colophon;
    }

    /**
     * @param groups the specs of its sets in the hierarchy
     * @param files all that it names
     */
    Form record(Dossier dossier, List<String> groups, List<MediaFile> files, Fingerprint before) {
        Description published = dossier.record();
        List<String> formats = MetadataFormats.of(dossier).stream()
                .filter(format -> !format.nests())
                .map(MetadataFormat::prefix)
                .toList();
        List<String> sets = new ArrayList<>(groups);
        Map<String, byte[]> renderings = new HashMap<>();
        if (!formats.isEmpty()) {
            selectors.stream().filter(set -> set.holds(published, groups)).forEach(set -> sets.add(set.spec()));
            renderings.put(
                    MetadataFormats.OAI_DC.prefix(),
                    MetadataFormats.OAI_DC.write(dossier).xml().getBytes(UTF_8));
        }
        Provenance.of(dossier)
                .ifPresent(about ->
                        renderings.put(Provenance.RENDERING, about.xml().getBytes(UTF_8)));
        byte[] graph = StoredForm.pack(published);
        String own = digest(addresses + sets, Stream.of(graph), dossier.segments());
        String context = digest(terms, Stream.empty(), dossier.parents());
        boolean isNeeded = own.equals(before.own())
                ? !context.equals(before.context())
                        && (thorough || !before.outputs().isEmpty())
                : thorough;
        List<String> offered = published.readings(Fields.FILE);
        return new Form(
                published.level().word(),
                new Fingerprint(own, context, isNeeded ? Fingerprint.outputs(dossier) : ""),
                graph,
                sets,
                formats,
                renderings,
                files.stream()
                        .filter(file -> offered.contains(String.valueOf(file.position())))
                        .toList(),
                Listings.Entry.of(published));
    }

    Form entity(String id, Description entity) {
        String digest = Fingerprint.digest(addresses, entity.toString(), Fingerprint.triples(id, entity));
        return new Form(
                Form.ENTITY,
                new Fingerprint(digest, "", digest),
                StoredForm.pack(entity),
                List.of(),
                List.of(),
                Map.of(),
                List.of(),
                new Listings.Entry("", List.of(), Totals.Sum.ZERO, Listings.spellingsIn(entity)));
    }

    /** @param version differs each time: the row is worked out only when something in the group has changed */
    static Form nesting(List<String> sets, long version) {
        return Form.unlisted(
                Form.NESTING,
                new Fingerprint(String.valueOf(version), "", "-"),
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
        others.values().forEach(other -> parts.add(StoredForm.pack(other)));
        return Fingerprint.digest(parts);
    }
}
