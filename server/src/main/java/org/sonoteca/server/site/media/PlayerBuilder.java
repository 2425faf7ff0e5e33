package org.sonoteca.server.site.media;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.published.PublicDescription;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;

/** Arranges a record's files for its page and its frame. */
@Component
public final class PlayerBuilder {
    /** How far a playlist, and playing through a group, go. */
    static final int LONGEST_LIST = 10_000;

    private final Publication publication;
    private final PageContext site;
    private final BaseUrl base;
    private final AccessCopyStore accessCopies;

    PlayerBuilder(Publication publication, PageContext site, AccessCopyStore accessCopies) {
        this.publication = publication;
        this.site = site;
        this.base = site.base();
        this.accessCopies = accessCopies;
    }

    /**
     * @param position which of several recordings; the first if it names none
     * @param group the group that is being played through
     */
    public Player of(String id, Description record, @Nullable String position, @Nullable String group) {
        boolean isSegment = record.level() == Level.SEGMENT;
        String item = isSegment && record.readings(Fields.AVAILABILITY).contains(Access.OPEN.word())
                ? record.releasedParents().stream().findFirst().orElse(id)
                : id;
        List<MediaFile> files = publication.publicFiles().of(item);
        FileListing listing = new FileListing(files, file -> base.media(item, file.position()), site);
        List<MediaFile> recordings = listing.recordings();
        Optional<MediaFile> playing = isSegment
                ? recordings.stream().filter(new SegmentView(record)::isIn).findFirst()
                : listing.chosen(position);
        int index = playing.map(recordings::indexOf).orElse(0);
        String file = playing.map(chosen -> base.media(item, chosen.position())).orElse("");
        String through = group != null && group.matches("[\\w-]+") ? group : "";
        SegmentView span = new SegmentView(record);
        AnalysisResultsView found = playing.map(accessCopies::analysed)
                .map(AnalysisResultsView::in)
                .map(all -> isSegment ? new AnalysisResultsView(all.views(), List.of(), false) : all)
                .orElse(AnalysisResultsView.NOTHING);
        return new Player(
                file,
                file.isEmpty() ? "" : file + (isSegment ? "#t=" + span.fragment() : ""),
                playing.filter(chosen -> chosen.kind() == MediaFile.Kind.VIDEO).isPresent(),
                UnavailableNotices.of(
                        isSegment
                                ? publication.describe(record.releasedParents()).values().stream()
                                        .findFirst()
                                        .orElse(record)
                                : record,
                        playing.isPresent(),
                        site),
                isSegment ? List.of() : listing.others(playing),
                playing.map(FileListing::note).orElse(""),
                listing.withheld(
                        playing.map(chosen -> chosen.about().withheld()).orElse(List.of())),
                playing.filter(chosen -> record.has(Fields.DOWNLOAD_OFFERED) && DownloadRoute.offers(chosen))
                        .map(chosen -> file + "/download")
                        .orElse(""),
                publication.describe(record.readings(Fields.SEGMENT)).entrySet().stream()
                        .filter(segment -> playing.map(new SegmentView(segment.getValue())::isIn)
                                        .orElse(true)
                                || (index == 0
                                        && recordings.stream().noneMatch(new SegmentView(segment.getValue())::isIn)))
                        .map(segment -> {
                            SegmentView view = new SegmentView(segment.getValue());
                            return playing.filter(chosen -> !view.isIn(chosen)).isPresent()
                                    ? view.untimed(base.page(segment.getKey()))
                                    : view.shown(base.page(segment.getKey()));
                        })
                        .toList(),
                found,
                isSegment && playing.isEmpty() ? List.of() : listing.transcripts(playing, accessCopies),
                isSegment ? List.of() : listing.related(),
                !isSegment && index + 1 < recordings.size()
                        ? Optional.of(link(
                                listing.label(recordings.get(index + 1)),
                                "?play=" + (through.isEmpty() ? id : through) + "&file="
                                        + recordings.get(index + 1).position()))
                        : record.level().isGroup() && playing.isEmpty()
                                ? after("", id)
                                : after(id, through.equals(id) ? "" : through),
                !through.isEmpty(),
                reuse(
                        id,
                        record,
                        !files.isEmpty() && !isSegment,
                        !found.listed().isEmpty()),
                playing.map(chosen -> frame(id, record, 640, chosen.kind() == MediaFile.Kind.VIDEO ? 480 : 200))
                        .orElse(""),
                DisplayText.listeningNotice(record, site.language()),
                record.has(Fields.RESTRICTION)
                                || (record.level() == Level.ITEM
                                        && !record.has(Fields.OAI_IDENTIFIER)
                                        && !record.readings(Fields.AVAILABILITY).contains(Access.OPEN.word()))
                                || playing.filter(chosen ->
                                                !chosen.about().withheld().isEmpty())
                                        .isPresent()
                        ? site.url("/request/" + id)
                        : "");
    }

    private Optional<DisplayText> after(String id, String group) {
        List<String> all = group.isEmpty() || publication.publicFiles().countPlayable(group) == 0
                ? List.of()
                : publication.publicFiles().playable(group, id.isEmpty() ? 1 : LONGEST_LIST);
        return publication
                .describe(all.stream().skip(all.indexOf(id) + 1L).limit(1).toList())
                .entrySet()
                .stream()
                .findFirst()
                .map(next -> DisplayText.of(next.getValue().title(), base.page(next.getKey()) + "?play=" + group));
    }

    private List<DisplayText> reuse(String id, Description record, boolean hasFiles, boolean isAnalysed) {
        boolean holds = record.level().isGroup() && publication.publicFiles().countPlayable(id) > 0;
        return Stream.of(
                        link(
                                site.say("player.playlist"),
                                holds || record.has(Fields.STREAM) ? base.page(id) + ".m3u" : ""),
                        link(site.say("player.iiif-collection"), holds ? site.url("/iiif/" + id + "/collection") : ""),
                        link(
                                "Web Annotations",
                                record.has(Fields.STREAM) && record.has(Fields.SEGMENT)
                                        ? site.url("/annotations/" + id)
                                        : ""),
                        link(
                                site.say("found.annotations"),
                                isAnalysed ? AutomaticAnnotationRoute.address(base, id) : ""),
                        link(
                                site.say("player.iiif-manifest"),
                                hasFiles && PublicDescription.hasManifest(record) ? base.manifest(id) : ""))
                .filter(link -> !link.href().isEmpty())
                .toList();
    }

    String frame(String id, Description record, int width, int height) {
        return "<iframe src=\"" + HtmlUtils.htmlEscape(base.embed(id)) + "\" width=\"" + width + "\" height=\"" + height
                + "\" title=\""
                + HtmlUtils.htmlEscape(TextFolding.singleSpaced(record.title().text()), "UTF-8")
                + "\" frameborder=\"0\" allowfullscreen></iframe>";
    }

    private static DisplayText link(String text, String href) {
        return DisplayText.of(Value.of(text), href);
    }
}
