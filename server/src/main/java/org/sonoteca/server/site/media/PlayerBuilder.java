package org.sonoteca.server.site.media;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.published.MediaFile;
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
        List<MediaFile> recordings =
                files.stream().filter(file -> file.kind().plays()).toList();
        Optional<MediaFile> playing = recordings.stream()
                .filter(file -> !isSegment && String.valueOf(file.position()).equals(position))
                .findFirst()
                .or(() -> recordings.stream().findFirst());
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
                recordings.size() < 2 || isSegment
                        ? List.of()
                        : recordings.stream()
                                .map(other -> link(
                                        site.say("player.part", recordings.indexOf(other) + 1),
                                        other.equals(recordings.get(index)) ? "" : "?file=" + other.position()))
                                .toList(),
                index > 0
                        ? List.of()
                        : publication.describe(record.readings(Fields.SEGMENT)).entrySet().stream()
                                .map(segment -> new SegmentView(segment.getValue()).shown(base.page(segment.getKey())))
                                .toList(),
                found,
                playing.stream()
                        .flatMap(chosen -> transcriptsOf(chosen, files).stream())
                        .map(transcript -> transcript(item, transcript))
                        .toList(),
                files.stream()
                        .filter(other -> !isSegment
                                && !other.kind().plays()
                                && recordings.stream()
                                        .noneMatch(recording ->
                                                transcriptsOf(recording, files).contains(other)))
                        .map(other -> new Player.Related(
                                site.say("player." + other.kind().name().toLowerCase(Locale.ROOT)),
                                other.kind() != MediaFile.Kind.TRANSCRIPT,
                                base.media(item, other.position())))
                        .toList(),
                !through.isEmpty() && index + 1 < recordings.size()
                        ? Optional.of(link(
                                site.say("player.part", index + 2),
                                base.page(id) + "?play=" + through + "&file="
                                        + recordings.get(index + 1).position()))
                        : record.level().isGroup() && playing.isEmpty() ? after("", id) : after(id, through),
                !through.isEmpty(),
                reuse(
                        id,
                        record,
                        !files.isEmpty() && !isSegment,
                        !found.listed().isEmpty()),
                playing.map(chosen -> frame(id, record, 640, chosen.kind() == MediaFile.Kind.VIDEO ? 480 : 200))
                        .orElse(""));
    }

    /**
     * A transcript belongs to the last recording before it in the record's list, or else to the first recording. If a
     * file between them is not offered, the transcript may belong to that file.
     */
    public static List<MediaFile> transcriptsOf(MediaFile recording, List<MediaFile> files) {
        List<MediaFile> recordings =
                files.stream().filter(file -> file.kind().plays()).toList();
        return files.stream()
                .filter(file -> file.kind() == MediaFile.Kind.TRANSCRIPT
                        && recordings.stream()
                                .reduce((chosen, later) -> later.position() < file.position() ? later : chosen)
                                .equals(Optional.of(recording))
                        && (file.position() > recording.position()
                                ? files.indexOf(file) - files.indexOf(recording)
                                        == file.position() - recording.position()
                                : files.indexOf(recording) + 1 == recording.position()))
                .toList();
    }

    private Player.Transcript transcript(String id, MediaFile file) {
        return Player.Transcript.of(base.media(id, file.position()), file, accessCopies);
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
                                hasFiles && IiifManifestWriter.suits(record) ? base.manifest(id) : ""))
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
