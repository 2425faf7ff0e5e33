package org.sonoteca.server.runtime;

import java.io.IOException;
import java.time.Duration;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.media.copies.MediaWorker;
import org.sonoteca.media.remote.AllowedHostClient;
import org.sonoteca.media.remote.RemoteMedia;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;

/** The services that convert and deliver media files, built from the settings. */
public record MediaServices(MediaWorker mediaWorker, AccessCopyStore accessCopies, RemoteMedia remote)
        implements AutoCloseable {

    public static MediaServices of(Archive archive, Settings settings) throws IOException {
        Duration wait = Duration.ofSeconds(settings.number(Setting.MEDIA_WAIT_SECONDS));
        AllowedHostClient allowedHosts =
                new AllowedHostClient(settings.publicationSettings().mediaHosts(), wait.multipliedBy(6));
        RemoteMedia remote = new RemoteMedia(
                allowedHosts,
                archive.folder().resolve("cache"),
                settings.number(Setting.MEDIA_CACHE_MB) * 1_000_000L,
                wait,
                archive.clock());
        return new MediaServices(
                new MediaWorker(archive, allowedHosts, remote, settings.analyses()),
                new AccessCopyStore(
                        archive.mediaJobs(),
                        archive.home().media(),
                        settings.number(Setting.MEDIA_WORKERS) == 0 ? Duration.ZERO : wait),
                remote);
    }

    @Override
    public void close() {
        mediaWorker.close();
        remote.close();
    }
}
