package org.sonoteca.server.desk.records;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        return staffSearch.read(person, index -> {
            Need withheld = found(index, "withheld", "access", "withheld");
            Need faulty = found(index, "faulty", "faulty", "yes");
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
                                            && withheld.count + faulty.count == 0
                                            && !settings.isDefault(Setting.CATALOGUING_LANGUAGE)),
                            new Step(
                                    "public",
                                    "/desk/settings#public",
                                    !settings.isDefault(Setting.BASE_URL)
                                            && !settings.isDefault(Setting.REPOSITORY_ID))),
                    Stream.of(
                                    new Need(
                                            "requests",
                                            "/desk/requests",
                                            archive.requests().countWaiting()),
                                    withheld,
                                    faulty,
                                    found(index, "embargo", "embargo", "soon"),
                                    new Need(
                                            "set-aside",
                                            "/desk/status",
                                            archive.setAside().size()))
                            .filter(need -> need.count > 0)
                            .toList(),
                    index.isPartial(),
                    lastBackup,
                    needsBackup,
                    tasks.running(person));
        });
    }

    private Need found(StaffIndexSnapshot index, String key, String name, String value) {
        SearchUrlParameters address = SearchUrlParameters.BLANK.with(name, value);
        return new Need(
                key,
                address.at("/desk/find"),
                staffSearch.search(index, address).count());
    }
}
