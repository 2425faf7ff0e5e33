package org.sonoteca.server.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.server.app.WebServer;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Import the files, if any, then serve the archive until stopped.")
final class ServeCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE|DIR")
    private List<Path> inputs = List.of();

    @Option(names = "--port", paramLabel = "PORT", description = "Default: 8080.")
    private @Nullable String port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Default: 127.0.0.1, which only this machine can reach.")
    private @Nullable String host;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "The public address, which every link and URI starts with.")
    private @Nullable String baseUrl;

    @Mixin
    private ReopenRecordsOption reopen = new ReopenRecordsOption();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = withFreePort(data.settings(terminal)
                .with(Setting.PORT, port, "--port")
                .with(Setting.HOST, host, "--host")
                .with(Setting.BASE_URL, baseUrl, "--base-url"));
        ImportRun run = new ImportRun(
                terminal,
                data.path(),
                settings,
                Optional.empty(),
                Map.of(),
                AccessPhrases.NONE,
                ImportOptions.PLAIN,
                Optional.empty());
        try (ShutdownSignal stop = new ShutdownSignal();
                CatalogueReader catalogues = run.find(inputs);
                Archive archive = data.openOrCreate(settings);
                FolderLock lock = FolderLock.take(data.path())) {
            archive.applySettings(
                    settings.withDesk(archive.deskSettings().read().values()).publicationSettings());
            if (!inputs.isEmpty()) {
                run.run(catalogues, reopen.on(archive));
            }
            archive.publish(terminal.progress("Publishing"));
            serve(archive, settings, stop);
        }
        return 0;
    }

    private void serve(Archive archive, Settings settings, ShutdownSignal stop)
            throws IOException, InterruptedException {
        try (WebServer server = new WebServer(archive, data.path(), settings)) {
            stop.expect();
            // A large archive is served while its graph is still being loaded.
            for (int wait = 0; wait < 50 && server.pending() > 0; wait++) {
                Thread.sleep(100);
            }
            if (server.pending() > 0) {
                terminal.say("SPARQL is still being loaded. /health shows pending 0 when it is ready.");
            }
            if (!settings.isDefault(Setting.BASE_URL)) {
                Stream.of(Setting.REPOSITORY_ID, Setting.ADMIN_EMAIL)
                        .filter(settings.withDesk(archive.deskSettings().read().values())::isDefault)
                        .forEach(setting ->
                                terminal.say(SettingsFile.in(data.path()).path() + " " + setting.key()
                                        + ": is still the example. Set it before anyone harvests. [setting-default]"));
            }
            terminal.result("\n  Pages    " + settings.base() + "/\n  OAI-PMH  " + settings.base()
                    + "/oai?verb=Identify\n  SPARQL   " + settings.base() + "/sparql\n");
            if (!archive.accounts().hasAdministrator()) {
                terminal.say(
                        "To work in the archive, make its first administrator at this link. It works once, for a day:\n  "
                                + settings.base() + "/desk/setup?key="
                                + archive.accounts()
                                        .secrets()
                                        .issue(AccountSecrets.Purpose.SETUP, "", "", Duration.ofDays(1))
                                + "\n");
            }
            terminal.say("Listening on " + settings.text(Setting.HOST) + ", port " + settings.number(Setting.PORT)
                    + ". Press Ctrl+C to stop.");
            stop.await();
            terminal.say("Stopping.");
        }
    }

    /** Tries the port before the import, which may be long. */
    private static Settings withFreePort(Settings settings) {
        try (ServerSocket probe = new ServerSocket(
                settings.number(Setting.PORT), 1, InetAddress.getByName(settings.text(Setting.HOST)))) {
            return settings.with(Setting.PORT, String.valueOf(probe.getLocalPort()), "--port");
        } catch (IOException e) {
            throw new UsageException("Cannot listen on " + settings.text(Setting.HOST) + ", port "
                    + settings.number(Setting.PORT) + ": " + e.getMessage()
                    + ". Stop what uses it, or give another --port or --host. [port-unavailable]");
        }
    }
}
