package org.sonoteca.server.desk.records;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.search.StaffIndexSnapshot;
import org.sonoteca.server.desk.service.DeskTasks;
import org.sonoteca.server.desk.service.StaffSearch;
import org.sonoteca.server.runtime.BackupFolder;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.springframework.stereotype.Component;

/** Gathers the first steps of a new archive, and what needs staff's attention. */
@Component
public final class DashboardBuilder {
    /** A backup that is older is pointed out, if anything has changed since. */
    private static final Duration BACKUP_AGE = Duration.ofDays(7);

    /** @param key that of its words */
    public record Step(String key, String path, boolean isDone) {}

    /** A number of things that need attention. */
    public record Need(String key, String path, long count) {}

    /** @param isCounting whether the index that the needs are counted in is still catching up */
    public record Dashboard(
            List<Step> steps,
            List<Need> needs,
            boolean isCounting,
            Optional<Instant> lastBackup,
            boolean needsBackup,
            List<DeskTasks.Task> tasks) {}

    private final Archive archive;
    private final CurrentSettings current;
    private final StaffSearch staffSearch;
    private final DeskTasks tasks;
    private final BackupFolder backups;

    DashboardBuilder(
            Archive archive, CurrentSettings current, StaffSearch staffSearch, DeskTasks tasks, BackupFolder backups) {
        this.archive = archive;
        this.current = current;
        this.staffSearch = staffSearch;
        this.tasks = tasks;
        this.backups = backups;
    }

    Dashboard of(CurrentUser person) {
        Settings settings = current.get();
        Optional<Instant> lastEdit =
                archive.readWithAccess((ledger, evaluator) -> ledger.history().lastTime());
        Optional<Instant> lastBackup = archive.lastBackup();
        boolean needsBackup = backups.hasFailed()
                || lastEdit.filter(edit -> lastBackup
                                .map(last -> edit.isAfter(last) && archive.now().isAfter(last.plus(BACKUP_AGE)))
                                .orElse(true))
                        .isPresent();
        Counts counts = counts(person);
        return new Dashboard(
                List.of(
                        new Step(
                                "name",
                                "/desk/settings",
                                !settings.isDefault(Setting.NAME) && !settings.isDefault(Setting.ADMIN_EMAIL)),
                        new Step("import", "/desk/imports", lastEdit.isPresent()),
                        new Step(
                                "check",
                                "/desk/readiness",
                                lastEdit.isPresent()
                                        && !counts.isPartial
                                        && counts.faults.stream().allMatch(need -> need.count == 0)
                                        && !settings.isDefault(Setting.CATALOGUING_LANGUAGE)),
                        new Step(
                                "public",
                                "/desk/settings#public",
                                !settings.isDefault(Setting.BASE_URL) && !settings.isDefault(Setting.REPOSITORY_ID))),
                Stream.of(
                                List.of(new Need(
                                        "requests",
                                        "/desk/requests",
                                        archive.requests().countWaiting())),
                                counts.faults,
                                counts.embargoes,
                                List.of(new Need(
                                        "set-aside",
                                        "/desk/status",
                                        archive.setAside().size())))
                        .flatMap(List::stream)
                        .filter(need -> need.count > 0)
                        .toList(),
                counts.isPartial,
                lastBackup,
                needsBackup,
                tasks.running(person));
    }

    private record Counts(List<Need> faults, List<Need> embargoes, boolean isPartial) {}

    /** The page is shown without these if the index fails, as on a full disk. */
    private Counts counts(CurrentUser person) {
        try {
            return staffSearch.read(
                    person,
                    index -> new Counts(
                            List.of(
                                    found(index, "withheld", "access", "withheld"),
                                    found(index, "faulty", "faulty", "yes")),
                            List.of(found(index, "embargo", "embargo", "soon")),
                            index.isPartial()));
        } catch (UncheckedIOException | IllegalStateException e) {
            LoggerFactory.getLogger(DashboardBuilder.class).warn("The staff index cannot be read. {}", e.toString());
            return new Counts(List.of(), List.of(), true);
        }
    }

    private Need found(StaffIndexSnapshot index, String key, String name, String value) {
        SearchUrlParameters address = SearchUrlParameters.BLANK.with(name, value);
        return new Need(
                key,
                address.at("/desk/find"),
                staffSearch.search(index, address).count());
    }
}
