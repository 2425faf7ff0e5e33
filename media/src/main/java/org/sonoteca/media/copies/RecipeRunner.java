package org.sonoteca.media.copies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.file.PathUtils;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.media.remote.AllowedHostClient;
import org.sonoteca.media.remote.RemoteMedia;
import org.sonoteca.repository.ArchiveLocation;

/** Makes the copy that a recipe asks for, from a local or a remote master. */
record RecipeRunner(
        Ffmpeg ffmpeg,
        ArchiveLocation home,
        AllowedHostClient allowedHosts,
        RemoteMedia remote,
        DoubleConsumer progress) {

    /** What describes the master itself. All else that was measured of it could tell of what is withheld. */
    private static final List<String> OF_THE_MASTER = List.of(
            MediaFile.TYPE,
            "byte_size",
            "channel_count",
            "sample_rate",
            "sample_size",
            "frame_width",
            "frame_height",
            "playing_time");

    /** An access copy, with what was measured of its master. */
    record Copy(Path file, Map<String, String> facts) {}

    /**
     * Passages are cut from the whole access copy, and not from the master. Their times were taken by listening to that copy, and
     * a damaged master's own clock may differ from it.
     *
     * @param whole the master's unedited copy; it is made too if it is needed and not given
     * @return what was measured
     */
    Map<String, String> make(CopyRecipe recipe, Path folder, Optional<Copy> whole)
            throws IOException, InterruptedException {
        Path master = Path.of(MediaFile.isRemote(recipe.master()) ? "" : home.locate(recipe.master()));
        boolean isRecording = MediaFile.isRemote(recipe.master())
                || (Files.isRegularFile(master)
                                ? MediaTypeDetector.of(master)
                                : whole.map(copy -> copy.facts.get(MediaFile.TYPE)))
                        .filter(type -> MediaFile.Kind.of(type).plays())
                        .isPresent();
        if (recipe.withheld().isEmpty() || !isRecording) {
            return fromMaster(recipe, folder, false);
        }
        Path scratch = Files.createDirectories(folder.resolve("whole"));
        Copy source = whole.isPresent()
                ? whole.get()
                : new Copy(
                        scratch.resolve(AccessCopyMaker.COPY),
                        fromMaster(CopyRecipe.plain(recipe.master()), scratch, true));
        Map<String, String> facts = new AccessCopyMaker(ffmpeg, source.file, folder, progress).make(true, recipe);
        OF_THE_MASTER.forEach(name -> facts.compute(name, (key, measured) -> source.facts.get(name)));
        PathUtils.delete(scratch);
        return facts;
    }

    /** @param needsCopy whether to make one even of a remote recording that could be passed on as it is */
    private Map<String, String> fromMaster(CopyRecipe recipe, Path folder, boolean needsCopy)
            throws IOException, InterruptedException {
        if (!MediaFile.isRemote(recipe.master())) {
            return new AccessCopyMaker(ffmpeg, Path.of(home.locate(recipe.master())), folder, progress)
                    .make(true, recipe);
        }
        RemoteMedia.Head head = remote.head(recipe.master());
        if (!MediaFile.Kind.of(head.type()).plays()) {
            throw new MediaException("media-unknown.url");
        }
        Path master = folder.resolve("download");
        allowedHosts.download(recipe.master(), master);
        Map<String, String> facts =
                new AccessCopyMaker(ffmpeg, master, folder, progress).make(needsCopy || !head.isPassedOn());
        Files.delete(master);
        return facts;
    }
}
