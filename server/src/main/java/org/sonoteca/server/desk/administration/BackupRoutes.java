package org.sonoteca.server.desk.administration;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.repository.backup.Backup;
import org.sonoteca.server.desk.service.DeskTasks;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.runtime.BackupFolder;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Makes and downloads backups. They hold closed records and the hashes of passwords. */
@RestController
@RequiresRight(Right.ADMINISTER)
final class BackupRoutes {
    private final BackupFolder backups;
    private final CurrentSettings settings;
    private final DeskTasks tasks;
    private final PageContext site;

    BackupRoutes(BackupFolder backups, CurrentSettings settings, DeskTasks tasks, PageContext site) {
        this.backups = backups;
        this.settings = settings;
        this.tasks = tasks;
        this.site = site;
    }

    @GetMapping("/desk/backups")
    ResponseEntity<byte[]> list(RequestParameters params) {
        return site.page(
                "administration/backups",
                Map.of(
                        "backups",
                        backups.list(),
                        "hasFailed",
                        backups.hasFailed(),
                        "settings",
                        settings.get(),
                        "hasFaults",
                        params.has("faults")));
    }

    @PostMapping("/desk/backups")
    ResponseEntity<byte[]> make(CurrentUser person, RequestParameters params) throws Exception {
        boolean withMasters = params.has("masters");
        return tasks.run(person, params, "backups.making", progress -> {
            Backup.Summary made = backups.make(withMasters, progress)
                    .orElseThrow(() -> new HttpProblemException(409, "backup-running"));
            return () -> site.seeOther("/desk/backups?saved" + (made.faults().isEmpty() ? "" : "&faults"));
        });
    }

    /** The zip has the bag's folder in it. */
    @GetMapping("/desk/backups/{name}.zip")
    void download(@PathVariable String name, HttpServletResponse response) throws IOException {
        BackupFolder.Entry backup = backups.list().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(HttpProblemException::notFound);
        response.setContentType("application/zip");
        response.setHeader("Content-Disposition", "attachment; filename=\"" + backup.name() + ".zip\"");
        // It is closed only when it is whole, so that a download which fails cannot pass for a backup.
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(response.getOutputStream()));
        zip.setLevel(Deflater.BEST_SPEED);
        try (Stream<Path> files = Files.walk(backup.path())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(new ZipEntry(backup.name() + "/"
                        + FilenameUtils.separatorsToUnix(
                                backup.path().relativize(file).toString())));
                Files.copy(file, zip);
            }
        }
        zip.close();
    }
}
