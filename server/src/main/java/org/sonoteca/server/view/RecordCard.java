package org.sonoteca.server.view;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.output.Thumbnail;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.vocabularies.Fields;

/** A group as a card with a picture. It is made from the group's first few records, so it costs the same however many there are.
 *
 * @param picture the address of a picture, a film's poster or a waveform; empty if the card is drawn from its places
 * @param places where its contour lines are centred
 * @param tint one of the style sheet's few colours, which is always the same for one group */
public record RecordCard(
        RecordListItem entry,
        long size,
        String summary,
        String picture,
        boolean isWaveform,
        List<Spot> places,
        int tint) {
    private static final int SAMPLE = 12;
    private static final int TINTS = 6;
    private static final int MOST_SPOTS = 5;
    private static final int LONGEST_SUMMARY = 300;

    /** A film's poster is last, since a frame may be black. */
    private static final List<Thumbnail.Kind> PREFERRED =
            List.of(Thumbnail.Kind.IMAGE, Thumbnail.Kind.WAVEFORM, Thumbnail.Kind.POSTER);

    /** A place in a drawing of 160 by 100. */
    public record Spot(int x, int y) {}

    public static List<RecordCard> of(Map<String, Description> groups, Publication publication, PageContext site) {
        Iterator<RecordListItem> entries =
                RecordList.entries(publication, site, groups, false).iterator();
        return groups.entrySet().stream()
                .map(group -> of(group.getKey(), group.getValue(), entries.next(), publication, site))
                .toList();
    }

    private static RecordCard of(
            String id, Description group, RecordListItem entry, Publication publication, PageContext site) {
        Map<String, Description> sample = new LinkedHashMap<>(Map.of(id, group));
        sample.putAll(publication.describe(publication.listed(id, 0, SAMPLE)));
        if (sample.values().stream().noneMatch(record -> record.has(Fields.FILE))
                && publication.publicFiles().countPlayable(id) > 0) {
            sample.putAll(publication.describe(publication.publicFiles().playable(id, SAMPLE)));
        }
        Optional<Thumbnail> picture = sample.entrySet().stream()
                .flatMap(record -> picture(record.getKey(), record.getValue(), site).stream())
                .min(Comparator.comparing(found -> PREFERRED.indexOf(found.kind())));
        String summary = group.texts(Fields.DESCRIPTION).stream().findFirst().orElse("");
        return new RecordCard(
                entry,
                publication.countListed(id),
                StringUtils.truncate(summary, LONGEST_SUMMARY),
                picture.map(Thumbnail::url).orElse(""),
                picture.filter(found -> found.kind() == Thumbnail.Kind.WAVEFORM).isPresent(),
                places(id, sample.values()),
                Math.floorMod(hash(id), TINTS));
    }

    /**  A record with a notice lends no picture, since it may show those who have died. */
    private static Optional<Thumbnail> picture(String id, Description record, PageContext site) {
        return Thumbnail.of(id, record, site.base())
                .filter(found -> found.kind() == Thumbnail.Kind.WAVEFORM || !record.has(Fields.LISTENING_NOTICE));
    }

    /** Several points keep their places relative to each other. One point, or a place without any, gets a place from its name. */
    private static List<Spot> places(String id, Collection<Description> records) {
        List<Point> points = records.stream()
                .flatMap(record -> Facet.POINT.of(record).stream())
                .distinct()
                .flatMap(point -> Point.parse(point).stream())
                .limit(MOST_SPOTS)
                .toList();
        DoubleSummaryStatistics east = points.stream()
                .mapToDouble(point -> point.longitude().doubleValue())
                .summaryStatistics();
        DoubleSummaryStatistics north = points.stream()
                .mapToDouble(point -> point.latitude().doubleValue())
                .summaryStatistics();
        double scale = Math.max((east.getMax() - east.getMin()) / 110, (north.getMax() - north.getMin()) / 55);
        if (points.size() > 1 && scale > 0) {
            return points.stream()
                    .map(point -> new Spot(
                            (int) (80
                                    + (point.longitude().doubleValue() - (east.getMin() + east.getMax()) / 2) / scale),
                            (int) (50
                                    - (point.latitude().doubleValue() - (north.getMin() + north.getMax()) / 2)
                                            / scale)))
                    .toList();
        }
        List<String> names = records.stream()
                .flatMap(record -> record.texts(Fields.PLACE).stream().limit(1))
                .distinct()
                .limit(MOST_SPOTS)
                .toList();
        return (names.isEmpty() ? List.of("") : names)
                .stream()
                        .map(name -> hash(id + name))
                        .map(seed -> new Spot(25 + Math.floorMod(seed, 110), 22 + Math.floorMod(seed >> 8, 55)))
                        .toList();
    }

    private static int hash(String text) {
        return Integer.parseInt(Ids.digest(text).substring(0, 7), 16);
    }
}
