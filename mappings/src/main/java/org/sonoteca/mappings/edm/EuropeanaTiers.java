package org.sonoteca.mappings.edm;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonoteca.mappings.xml.XmlBuilder;

/**
 * Europeana's tiers, worked out from a record's EDM by its published rules. Each part of the metadata tier goes from 0
 * to 3, which is C.
 *
 * @param media what the media alone would allow of the content tier
 * @param untagged the properties that count for language and have none
 */
public record EuropeanaTiers(int media, int licence, int language, int enabling, int entities, List<String> untagged) {

    private static final Set<String> TEXTS = Set.of(
            "dc:coverage",
            "dc:description",
            "dc:format",
            "dc:relation",
            "dc:rights",
            "dc:source",
            "dc:subject",
            "dc:title",
            "dc:type",
            "dcterms:alternative",
            "dcterms:hasPart",
            "dcterms:isPartOf",
            "dcterms:isReferencedBy",
            "dcterms:medium",
            "dcterms:provenance",
            "dcterms:references",
            "dcterms:spatial",
            "dcterms:tableOfContents",
            "dcterms:temporal",
            "edm:currentLocation",
            "edm:hasType",
            "edm:isRelatedTo");

    /** The enabling elements of each group, which goes by the class of its entities. */
    private static final Map<String, Set<String>> GROUPS = Map.of(
            "edm:TimeSpan", Set.of("dcterms:created", "dcterms:issued", "dcterms:temporal"),
            "skos:Concept", Set.of("dc:format", "dc:type", "dcterms:medium"),
            "edm:Agent", Set.of("dc:creator", "dc:contributor", "dc:publisher"),
            "edm:Place", Set.of("dcterms:spatial", "edm:currentLocation"));

    public static EuropeanaTiers of(XmlBuilder edm) {
        XmlBuilder object = edm.all("edm:ProvidedCHO").get(0);
        XmlBuilder aggregation = edm.all("ore:Aggregation").get(0);
        Map<String, XmlBuilder> described = edm.children().stream()
                .filter(resource -> GROUPS.containsKey(resource.name()))
                .collect(toMap(resource -> resource.get("rdf:about"), resource -> resource));
        Function<XmlBuilder, Optional<XmlBuilder>> target =
                property -> Optional.ofNullable(described.get(property.get("rdf:resource")));

        Map<String, Boolean> tagged = new TreeMap<>();
        Set<String> elements = new HashSet<>();
        Set<String> groups = new HashSet<>();
        Set<String> kinds = new HashSet<>();
        for (XmlBuilder property : object.children()) {
            if (TEXTS.contains(property.name())) {
                tagged.merge(
                        property.name(),
                        !property.get("xml:lang").isEmpty()
                                || target.apply(property)
                                        .filter(EuropeanaTiers::hasLanguage)
                                        .isPresent(),
                        Boolean::logicalOr);
            }
            Stream.concat(
                            GROUPS.keySet().stream()
                                    .filter(group ->
                                            GROUPS.getOrDefault(group, Set.of()).contains(property.name())),
                            target
                                    .apply(property)
                                    .filter(entity -> property.name().equals("dc:subject"))
                                    .map(XmlBuilder::name)
                                    .stream())
                    .forEach(group -> {
                        elements.add(property.name());
                        groups.add(group);
                    });
            target.apply(property).filter(EuropeanaTiers::qualifies).ifPresent(entity -> kinds.add(entity.name()));
        }
        List<String> untagged = tagged.keySet().stream()
                .filter(name -> !tagged.getOrDefault(name, false))
                .toList();
        // An oEmbed player counts as the best media, whatever the size of a video.
        boolean embeds = edm.all("svcs:Service").stream()
                .flatMap(service -> service.all("dcterms:conformsTo").stream())
                .anyMatch(standard -> standard.get("rdf:resource").equals(EdmWriter.OEMBED));
        // For a text, only a PDF counts here. A large picture would too, but its size is not in the EDM.
        boolean isBest = object.all("edm:type").get(0).text().equals("TEXT")
                ? edm.all("edm:WebResource").stream()
                        .flatMap(file -> file.all("dc:format").stream())
                        .anyMatch(format -> format.text().equals("application/pdf"))
                : embeds;
        return new EuropeanaTiers(
                isBest ? 4 : 1,
                EuropeanaRights.parse(aggregation.all("edm:rights").get(0).get("rdf:resource"))
                        .orElseThrow()
                        .tier(),
                Math.min(3, 4 * (tagged.size() - untagged.size()) / Math.max(1, tagged.size())),
                groups.size() >= 2 && elements.size() >= 3
                        ? Math.min(3, elements.size() - 1)
                        : Math.min(1, elements.size()),
                Math.min(3, kinds.size() + 1),
                untagged);
    }

    private static boolean hasLanguage(XmlBuilder entity) {
        return !entity.name().equals("edm:Agent")
                && entity.all("skos:prefLabel").stream()
                        .anyMatch(label -> !label.get("xml:lang").isEmpty());
    }

    private static boolean qualifies(XmlBuilder entity) {
        Set<String> has = entity.children().stream().map(XmlBuilder::name).collect(toSet());
        return switch (entity.name()) {
            case "edm:TimeSpan" -> has.containsAll(Set.of("edm:begin", "edm:end"));
            case "edm:Place" -> has.containsAll(Set.of("skos:prefLabel", "wgs84_pos:lat", "wgs84_pos:long"));
            case "edm:Agent" ->
                has.contains("skos:prefLabel")
                        && !Collections.disjoint(
                                has,
                                Set.of("rdaGr2:dateOfBirth", "rdaGr2:dateOfDeath", "rdaGr2:professionOrOccupation"));
            default ->
                has.contains("skos:prefLabel")
                        && !Collections.disjoint(
                                has,
                                Set.of(
                                        "skos:note",
                                        "skos:broader",
                                        "skos:narrower",
                                        "skos:related",
                                        "skos:exactMatch",
                                        "skos:closeMatch"));
        };
    }

    public int content() {
        return Math.min(media, licence);
    }

    /** 0, A, B or C. */
    public char metadata() {
        return "0ABC".charAt(Math.min(language, Math.min(enabling, entities)));
    }
}
