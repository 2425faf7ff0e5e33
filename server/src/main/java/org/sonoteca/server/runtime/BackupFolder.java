package org.sonoteca.server.runtime;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.backup.Backup;
import org.sonoteca.repository.bagit.Bag;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;

/** The backups that the desk and the schedule make. Each is a folder that is named after its time. */
public final class BackupFolder {
    private static final Logger LOG = LoggerFactory.getLogger(BackupFolder.class);
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern(
                    "'backup-'uuuuMMdd'T'HHmmss'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** A backup that fails may have filled the disk, so it is not tried again at once. */
    private static final Duration AFTER_FAILURE = Duration.ofHours(1);

    /** A backup in the folder. */
    public record Entry(String name, Instant madeAt, Path path) {
        public long bytes() {
            return FileUtils.sizeOfDirectory(path.toFile());
        }

        public boolean hasMasters() {
            return Files.exists(path.resolve("data").resolve(Bag.MASTERS));
        }
    }

    private final Archive archive;
    private final Supplier<Settings> settings;
    private volatile Instant failedAt = Instant.MIN;

    public BackupFolder(Archive archive, Supplier<Settings> settings) {
        this.archive = archive;
        this.settings = settings;
    }

    /** The files in the data folder that go with the archive. A profile's shapes are Turtle files beside it. */
    public static List<Path> ownFiles(Path dataFolder, Settings settings) throws IOException {
        Path folder = dataFolder.toAbsolutePath().normalize();
        Path profile = folder.resolve(settings.text(Setting.FORM_PROFILE));
        try (Stream<Path> beside = Files.isRegularFile(profile) ? Files.list(profile.getParent()) : Stream.empty()) {
            return Stream.concat(
                            Stream.of("sonoteca.yml", "pages").map(folder::resolve),
                            beside.filter(file ->
                                    file.equals(profile) || file.toString().endsWith(".ttl")))
                    .map(Path::normalize)
                    .filter(path -> path.startsWith(folder))
                    .distinct()
                    .toList();
        }
    }

    private Path folder() {
        return archive.folder().resolve(settings.get().text(Setting.BACKUP_FOLDER));
    }

    /** The latest first. */
    public List<Entry> list() {
        return Stream.of(requireNonNullElse(folder().toFile().listFiles(File::isDirectory), new File[0]))
                .filter(file -> file.getName().matches("backup-\\d{8}T\\d{6}Z"))
                .map(file -> new Entry(file.getName(), NAME.parse(file.getName(), Instant::from), file.toPath()))
                .sorted(Comparator.comparing(Entry::madeAt).reversed())
                .toList();
    }

    /** Whether the last attempt on this node has failed. */
    public boolean hasFailed() {
        return !failedAt.equals(Instant.MIN);
    }

    /** Makes a backup, and then removes the oldest. Empty if another is being made, on any node. */
    public Optional<Backup.Summary> make(boolean withMasters, DoubleConsumer progress) throws IOException {
        Instant now = archive.now();
        try (Channel turn = archive.tryLock("backup").orElse(null)) {
            if (turn == null) {
                return Optional.empty();
            }

            ArchiveLocation.createPrivately(folder());
            Path data = archive.folder().toAbsolutePath().normalize();
            // Two backups in one second would have one name.
            Instant named = list().stream()
                    .findFirst()
                    .map(last -> last.madeAt.plusSeconds(1))
                    .filter(now::isBefore)
                    .orElse(now);
            Backup.Summary made = Backup.write(
                    settings.get().home(data),
                    folder().resolve(NAME.format(named)),
                    ownFiles(data, settings.get()),
                    withMasters,
                    now,
                    progress);
            failedAt = Instant.MIN;
            removeOld(withMasters && made.faults().isEmpty());
            return Optional.of(made);
        } catch (IOException | RuntimeException e) {
            failedAt = archive.now();
            throw e;
        }
    }

    /** A backup with recordings goes only when a new one has every master whole, since it may have the only good copy of one. */
    private void removeOld(boolean hasWholeMasters) throws IOException {
        for (Entry old : list().stream()
                .skip(settings.get().number(Setting.BACKUPS_KEPT))
                .toList()) {
            if (hasWholeMasters || !old.hasMasters()) {
                PathUtils.delete(old.path);
            }
        }
    }

    /** @param isStopping ends the copying of masters */
    public void makeIfDue(BooleanSupplier isStopping) throws IOException {
        int days = settings.get().number(Setting.BACKUP_DAYS);
        Instant now = archive.now();
        if (days == 0
                || now.isBefore(failedAt.plus(AFTER_FAILURE))
                || archive.lastBackup()
                        .filter(last -> now.isBefore(last.plus(Duration.ofDays(days))))
                        .isPresent()) {
            return;
        }
        make(settings.get().text(Setting.BACKUP_MASTERS).equals("yes"), share -> {
                    if (isStopping.getAsBoolean()) {
                        throw new CancellationException("The server is stopping.");
                    }
                })
                .ifPresent(made -> made.faults().forEach(fault -> LOG.warn("{}", fault)));
    }
}
