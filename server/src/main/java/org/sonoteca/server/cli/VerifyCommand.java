package org.sonoteca.server.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.jena.system.Txn;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.graph.GraphCheck;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.publishing.PublicationAudit;
import org.sonoteca.repository.search.IndexCheck;
import org.sonoteca.server.runtime.DerivedStores;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "verify", description = "Check the masters, the database and the stores, and mend what can be rebuilt.")
final class VerifyCommand implements Callable<Integer> {
    private static final int NAMED = 20;

    private final Terminal terminal;

    @Option(
            names = "--accept",
            paramLabel = "FILE",
            description = "This master was changed on purpose. Take its checksum anew.")
    private List<Path> accepted = new ArrayList<>();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    private boolean failed;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Archive archive = data.openExisting(terminal)) {
            Set<String> meant = accepted.stream()
                    .map(file -> file.toAbsolutePath().normalize().toString())
                    .collect(toSet());
            for (String file : meant) {
                if (!archive.knowsFile(file)) {
                    throw new UsageException("--accept: No record names " + file
                            + ". Give the path as verify prints it. [master-unknown]");
                }
            }
            FixityChecker.CheckResult round = archive.fixity().check(Instant.MAX, meant::contains, () -> false);
            round.faults().forEach(this::fault);
            terminal.result("Masters: " + round.checked() + " checked, "
                    + round.faults().size() + " faulty.");
            if (isSound(archive.audit())) {
                checkStores(archive);
            }
        }
        return failed ? Sonoteca.REJECTED : 0;
    }

    private boolean isSound(PublicationAudit audit) {
        if (!audit.damaged().isEmpty()) {
            fault("The database is damaged: " + some(audit.damaged()) + ". Restore a backup. [record-damaged]");
            return false;
        }
        if (audit.mended().isEmpty()) {
            terminal.result("The publication agrees with the ledger.");
        } else {
            fault("The publication differed from the ledger, and is mended: " + some(audit.mended())
                    + ". [publication-mended]");
        }
        return true;
    }

    private void checkStores(Archive archive) throws IOException, InterruptedException {
        Optional<FolderLock> lock = FolderLock.tryTake(data.path());
        if (lock.isEmpty()) {
            terminal.result(
                    "The SPARQL store and the search index are left to the server, which checks them itself. Stop it to check them now.");
            return;
        }
        try (FolderLock held = lock.get();
                MediaServices media = MediaServices.of(archive, data.settings(terminal))) {
            List<String> faults = compareStores(archive, media);
            if (faults.isEmpty()) {
                terminal.result("The SPARQL store and the search index agree with the publication.");
            } else {
                faults.forEach(this::fault);
                DerivedStores.rebuild(archive, media);
                terminal.result("The SPARQL store and the search index have been made anew.");
            }
        }
    }

    private static List<String> compareStores(Archive archive, MediaServices media) throws InterruptedException {
        List<String> graph = new ArrayList<>();
        try (DerivedStores stores = DerivedStores.of(archive, media)) {
            stores.catchUp();
            boolean wasRead = stores.graph()
                    .read(
                            Duration.ZERO,
                            (store, version) -> Txn.executeRead(
                                    store,
                                    () -> graph.addAll(
                                            GraphCheck.faults(store.getDefaultGraph(), archive.publication()))));
            Optional<List<String>> index =
                    stores.index().read(Duration.ZERO, finder -> IndexCheck.faults(finder, archive.publication()));
            if (!wasRead || index.isEmpty()) {
                return List.of(
                        "The SPARQL store or the search index could not catch up with a withdrawal. [store-mended]");
            }
            return Stream.of(Map.entry("SPARQL store", graph), Map.entry("search index", index.get()))
                    .filter(store -> !store.getValue().isEmpty())
                    .map(store -> "The " + store.getKey() + " differed from the publication: " + some(store.getValue())
                            + ". [store-mended]")
                    .toList();
        } catch (StorageException notTheStores) {
            throw notTheStores;
        } catch (IOException | RuntimeException | InternalError e) {
            return List.of("The SPARQL store or the search index could not be read: " + e + " [store-mended]");
        }
    }

    private static String some(List<String> names) {
        return names.stream().limit(NAMED).collect(joining("; "))
                + (names.size() > NAMED ? "; and " + (names.size() - NAMED) + " more" : "");
    }

    private void fault(String message) {
        failed = true;
        terminal.say(message);
    }
}
