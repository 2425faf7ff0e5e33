package org.sonoteca.server.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.oai.client.HarvestException;
import org.sonoteca.oai.client.Harvester;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.repository.sources.HarvestSource;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "harvest",
        description = "Bring in an OAI-PMH repository, or what has changed in it since the last time.")
final class HarvestCommand implements Callable<Integer> {
    private static final Map<String, ChronoUnit> UNITS =
            Map.of("m", ChronoUnit.MINUTES, "h", ChronoUnit.HOURS, "d", ChronoUnit.DAYS);

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "URL",
            description = "Its base URL. Default: every source that is remembered.")
    private @Nullable String url;

    @Option(names = "--format", paramLabel = "PREFIX", description = "Default: rdf from another Sonoteca, else oai_dc.")
    private @Nullable String format;

    @Option(names = "--set", paramLabel = "SPEC", description = "Only this set.")
    private @Nullable String set;

    @Mixin
    private ImportDefaultsOptions importDefaults = new ImportDefaultsOptions();

    @Option(
            names = "--every",
            paramLabel = "TIME",
            description = "Have the server harvest it again, as in 30m, 6h or 1d; or never.")
    private @Nullable String every;

    @Option(names = "--full", description = "Harvest everything again, and delete what the source no longer has.")
    private boolean full;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long to wait for an answer. Default: 120.")
    private int timeout = 120;

    @Option(names = "--list", description = "Show the remembered sources, and harvest nothing.")
    private boolean list;

    @Option(names = "--forget", description = "Forget the source. Its records stay.")
    private boolean forget;

    @Mixin
    private ReopenRecordsOption reopen = new ReopenRecordsOption();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    HarvestCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<String> address = Optional.ofNullable(url).map(HarvestCommand::baseUrl);
        Optional<Duration> interval = Optional.ofNullable(every).map(HarvestCommand::interval);
        boolean chooses = format != null
                || set != null
                || importDefaults.access().isPresent()
                || importDefaults.collection().isPresent()
                || interval.isPresent();
        if (address.isEmpty() && (chooses || forget)) {
            throw new UsageException("These options are for one source. Give its URL. [source-missing]");
        }
        if (timeout < 1) {
            throw new UsageException("--timeout: Give a number of seconds, 1 or more. [timeout-wrong]");
        }
        try (Archive archive = address.isPresent() && !forget && !list
                ? data.openOrCreate(data.settings(terminal))
                : data.openExisting(terminal)) {
            if (list) {
                archive.sources().all().forEach(source -> terminal.result(describe(source)));
                return 0;
            }
            String spec = requireNonNullElse(set, "");
            Optional<HarvestSource> known =
                    address.flatMap(base -> archive.sources().find(base, spec));
            List<HarvestSource> sources = address.isEmpty()
                    ? archive.sources().all()
                    : forget
                            ? known.stream().toList()
                            : List.of(chosen(known.orElse(HarvestSource.fresh(address.get(), spec)), interval));
            if (sources.isEmpty()) {
                throw new UsageException(
                        "No such source is remembered. harvest --list shows them, and harvest URL adds one. [source-missing]");
            }
            int status = 0;
            for (HarvestSource source : sources) {
                status = Math.max(
                        status,
                        forget ? forget(archive, source) : harvest(archive, full ? source.at("", "", "") : source));
            }
            return status;
        }
    }

    /** An option that is left out keeps its earlier value. */
    private HarvestSource chosen(HarvestSource source, Optional<Duration> interval) {
        HarvestSource.Choices old = source.choices();
        return source.choosing(new HarvestSource.Choices(
                requireNonNullElse(format, old.prefix()),
                importDefaults.access().or(old::access),
                importDefaults.collection().or(old::collection),
                interval.orElse(old.every())));
    }

    private int forget(Archive archive, HarvestSource source) {
        archive.sources().forget(source);
        terminal.result(source.name() + " is forgotten. Its records stay.");
        return 0;
    }

    private int harvest(Archive archive, HarvestSource source) throws IOException, InterruptedException {
        Import.Summary summary;
        try (ImportReport report = new ImportReport(terminal, Optional.empty())) {
            summary = Harvester.run(
                    reopen.on(archive),
                    source,
                    new Harvester.RetryPolicy(Duration.ofSeconds(timeout), Harvester.RetryPolicy.USUAL.firstPause()),
                    report,
                    terminal::say);
        } catch (HarvestException | UnreadableInputException e) {
            terminal.say(String.valueOf(e.getMessage()));
            return Sonoteca.WRONG;
        }
        AccessChangeFormatter.print(summary.access(), false, terminal);
        terminal.result(source.name() + ": " + summary + ".");
        return summary.count(ImportOutcome.REJECTED) > 0 ? Sonoteca.REJECTED : 0;
    }

    private static String describe(HarvestSource source) {
        long minutes = source.choices().every().toMinutes();
        return source.name() + "\n  " + source.choices().prefix() + ", "
                + (minutes == 0
                        ? "by hand"
                        : "every "
                                + (minutes % 1440 == 0
                                        ? minutes / 1440 + "d"
                                        : minutes % 60 == 0 ? minutes / 60 + "h" : minutes + "m"))
                + "\n  "
                + (source.outcome().isEmpty()
                        ? "Not yet harvested to its end."
                        : source.lastRun() + ": " + source.outcome());
    }

    private static String baseUrl(String typed) {
        return HarvestSource.baseUrl(typed)
                .orElseThrow(
                        () -> new UsageException(
                                "The URL must start with http:// or https://. It is published with each record, so it may hold no user or password. [source-wrong]"));
    }

    private static Duration interval(String typed) {
        Matcher time = Pattern.compile("([1-9]\\d{0,4}) ?([mhd])").matcher(typed);
        if (time.matches()) {
            return Duration.of(Long.parseLong(time.group(1)), UNITS.getOrDefault(time.group(2), ChronoUnit.DAYS));
        }
        if (typed.equals("never")) {
            return Duration.ZERO;
        }
        throw new UsageException("--every: " + TextCleaning.quoted(typed)
                + " is no interval. Write 30m, 6h, 1d or never. [interval-wrong]");
    }
}
