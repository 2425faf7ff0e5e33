package org.sonoteca.oai.client;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.dublincore.OaiDctermsWriter;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.importing.AccessChangeSummary;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.repository.sources.HarvestSource;

/** Brings a source's records into the archive. Each page is saved before the next is asked for. */
public final class Harvester {

    /**
     * @param timeout for a connection, for the headers of an answer, and for its body
     * @param firstPause before the second attempt; it doubles with each further one
     */
    public record RetryPolicy(Duration timeout, Duration firstPause) {

        public static final RetryPolicy USUAL = new RetryPolicy(Duration.ofMinutes(2), Duration.ofSeconds(1));
    }

    private static final String LOCK = "harvest";

    private final Archive archive;

    private final Consumer<Diagnostic> diagnostics;
    private final Consumer<String> news;
    private final Map<ImportOutcome, Long> counts = new EnumMap<>(ImportOutcome.class);
    private AccessChangeSummary access = AccessChangeSummary.NONE;
    private HarvestSource source;
    private ListProgress progress = new ListProgress();

    private Harvester(Archive archive, HarvestSource source, Consumer<Diagnostic> diagnostics, Consumer<String> news) {
        this.archive = archive;
        this.source = source;

        this.diagnostics = diagnostics;
        this.news = news;
    }

    /**
     * Goes on with a run that was cut short, or else asks for what has changed since the last. The source is remembered
     * once it has answered.
     *
     * @throws HarvestException if the repository cannot be harvested to its end, or another harvest is running
     */
    @SuppressWarnings("try") // The lock is held, and not used.
    public static Import.Summary run(
            Archive archive,
            HarvestSource source,
            RetryPolicy retries,
            Consumer<Diagnostic> diagnostics,
            Consumer<String> news)
            throws IOException, InterruptedException {
        // Only one harvest runs at a time. Otherwise an older page could be saved after a newer one, and undo it.
        try (Closeable unused =
                archive.tryLock(LOCK).orElseThrow(() -> new HarvestException(source.url(), "harvest-running"))) {
            return new Harvester(archive, source, diagnostics, news).harvestWith(retries, Optional.empty());
        }
    }

    /** As {@link #run}, for the server.
     *
     * @param hosts a source that was added at the desk is asked, and followed, only on these */
    @SuppressWarnings("try") // The lock is held, and not used.
    public static Import.Summary runWithin(
            Archive archive, HarvestSource source, MediaHosts hosts, Consumer<Diagnostic> diagnostics)
            throws IOException, InterruptedException {
        try (Closeable unused =
                archive.tryLock(LOCK).orElseThrow(() -> new HarvestException(source.url(), "harvest-running"))) {
            return new Harvester(archive, source, diagnostics, news -> {}).harvestWithin(hosts);
        }
    }

    private Import.Summary harvestWithin(MediaHosts hosts) throws IOException, InterruptedException {
        return harvestWith(
                RetryPolicy.USUAL,
                Optional.of(hosts).filter(any -> archive.sources().wasAddedAtDesk(source.url())));
    }

    /** Harvests one source whose turn has come, unless a harvest is running here or on another node. */
    public static void runDue(Archive archive, MediaHosts hosts, Consumer<Diagnostic> diagnostics)
            throws IOException, InterruptedException {
        Supplier<Optional<HarvestSource>> due = () -> archive.sources().all().stream()
                .filter(source -> source.isDue(archive.now()))
                .findFirst();
        try (Closeable lock = due.get().isPresent() ? archive.tryLock(LOCK).orElse(null) : null) {
            Optional<HarvestSource> stillDue = lock == null ? Optional.empty() : due.get();
            if (stillDue.isPresent()) {
                new Harvester(archive, stillDue.get(), diagnostics, news -> {}).harvestWithin(hosts);
            }
        }
    }

    private Import.Summary harvestWith(RetryPolicy retries, Optional<MediaHosts> hosts)
            throws IOException, InterruptedException {
        Path scratch = Files.createTempFile("sonoteca-page-", ".xml");
        try {
            return harvestAndNote(new OaiHttpClient(source.url(), hosts, retries, news, scratch));
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private Import.Summary harvestAndNote(OaiHttpClient repository) throws IOException, InterruptedException {
        try {
            harvest(repository);
        } catch (HarvestException | UnreadableInputException e) {
            if (archive.sources().find(source.url(), source.set()).isPresent()) {
                archive.sources().save(source.ran(archive.now(), String.valueOf(e.getMessage())), List.of());
            }
            throw e;
        }
        Import.Summary summary = new Import.Summary(counts, 0, true, access);
        archive.sources().save(source.ran(archive.now(), summary.toString()), List.of());
        archive.publish(share -> {});
        return summary;
    }

    private void harvest(OaiHttpClient repository) throws IOException, InterruptedException {
        HarvestedOaiPage identity = succeeded(repository.ask("verb", "Identify"));
        String namespace = chooseFormat(succeeded(repository.ask("verb", "ListMetadataFormats")));
        boolean bySeconds = identity.text("granularity").contains("T");
        String from = bySeconds || source.since().isEmpty()
                ? source.since()
                : source.since().substring(0, 10);
        if (!from.isEmpty() && !identity.text("deletedRecord").equals("persistent")) {
            news.accept(source.url()
                    + ": This repository may not tell of deletions. Now and then, harvest it with --full.");
        }
        if (!from.isEmpty() && !source.set().isEmpty()) {
            news.accept(
                    source.name()
                            + ": A set does not tell of records that leave it, even if they were restricted. Now and then, harvest it with --full.");
        }
        Set<String> tokens = new HashSet<>();
        boolean mayRestart = true;
        do {
            HarvestedOaiPage page = source.token().isEmpty()
                    ? repository.ask(
                            "verb",
                            "ListRecords",
                            "metadataPrefix",
                            source.choices().prefix(),
                            "set",
                            source.set(),
                            "from",
                            from)
                    : repository.ask("verb", "ListRecords", "resumptionToken", source.token());
            if (page.error().equals("badResumptionToken") && mayRestart) {
                news.accept(source.url() + ": The place in the list has expired, so the list starts again.");
                mayRestart = false;
                tokens.clear();
                progress = new ListProgress();
                source = source.at(source.since(), "", "");
            } else if (!tokens.add(page.text("resumptionToken"))) {
                throw new HarvestException(source.url(), "harvest-endless");
            } else {
                if (source.token().isEmpty() && page.error().equals("noRecordsMatch")) {
                    checkSet(repository);
                }
                take(page, namespace);
            }
        } while (!tokens.contains(""));
    }

    /** A set that does not exist gets the same answer as one that has nothing new. */
    private void checkSet(OaiHttpClient repository) throws InterruptedException {
        Set<String> tokens = new HashSet<>();
        for (String token = ""; !source.set().isEmpty() && tokens.add(token); ) {
            HarvestedOaiPage sets = repository.ask("verb", "ListSets", "resumptionToken", token);
            if (!sets.error().isEmpty()
                    || sets.all("set").stream()
                            .map(set -> set.text("setSpec"))
                            .anyMatch(spec -> (spec + ":").startsWith(source.set() + ":"))) {
                return;
            }
            token = sets.text("resumptionToken");
            if (token.isEmpty()
                    && archive.sources().find(source.url(), source.set()).isEmpty()) {
                throw new HarvestException(source.url(), "harvest-set", TextCleaning.quoted(source.set()));
            } else if (token.isEmpty()) {
                warn(Remark.warning("harvest-set", TextCleaning.quoted(source.set())));
            }
        }
    }

    private void warn(Remark remark) {
        diagnostics.accept(new Diagnostic(new SourcePosition(source.url(), 0), "", remark));
    }

    private void take(HarvestedOaiPage page, String namespace) throws IOException {
        boolean full = source.since().isEmpty();
        boolean empty = page.error().equals("noRecordsMatch");
        if (source.token().isEmpty()) {
            source = source.at(source.since(), responseDate(empty ? page : succeeded(page)), "");
            if (full) {
                archive.sources().startFullRun(source);
            }
        }
        boolean endsEarly = empty && !source.token().isEmpty();
        if (progress.add(page)) {
            warn(Remark.warning("harvest-repeated"));
        }
        if (progress.seemsEndless()) {
            throw startAgain("harvest-endless.pages");
        }
        if (endsEarly && !progress.hasReachedItsSize(full ? archive.sources().countSeen(source) : 0)) {
            throw startAgain("harvest-incomplete.cut");
        }
        List<String> supplied = empty ? List.of() : save(succeeded(page), namespace);
        String token = page.text("resumptionToken");
        HarvestSource next = source.at(source.since(), source.started(), token);
        archive.sources().save(next, supplied);
        source = next;
        // An empty answer to a full run is more likely a fault than an archive with nothing left.
        if (token.isEmpty() && full && (endsEarly || !empty)) {
            if (progress.isWhole(archive.sources().countSeen(source))) {
                counts.merge(ImportOutcome.DELETED, deleteUnseen(), Long::sum);
            } else {
                warn(Remark.warning("harvest-incomplete.short"));
            }
        }
        source = token.isEmpty() ? source.at(source.started(), "", "") : source;
        archive.publish(share -> {});
    }

    /** The next run asks for the same list from its start. */
    private HarvestException startAgain(String key) {
        source = source.at(source.since(), "", "");
        return new HarvestException(source.url(), key);
    }

    /** Deletes what a full run has not met. Returns how many records that was. */
    private long deleteUnseen() {
        List<String> unseen = archive.sources().unseen(source);
        List<Revision> gone = new ArrayList<>();
        archive.change((ledger, now) -> {
            unseen.stream()
                    .flatMap(name -> ledger.named(name).stream())
                    .filter(record -> !record.deleted())
                    .forEach(gone::add);
            gone.forEach(record -> ledger.delete(record, source.url(), now));
            return true;
        });
        archive.sources().endFullRun(source);
        return gone.size();
    }

    /** Returns the names of the page's records. */
    private List<String> save(HarvestedOaiPage page, String namespace) throws IOException {
        HarvestedPageImporter.Saved saved =
                new HarvestedPageImporter(archive, source, namespace, diagnostics).save(page);
        if (!page.dropped().isEmpty()) {
            counts.merge(ImportOutcome.REJECTED, (long) page.dropped().size(), Long::sum);
        }
        saved.summary().counts().forEach((outcome, count) -> counts.merge(outcome, count, Long::sum));
        access = access.plus(saved.summary().access());
        return saved.names();
    }

    /**
     * Chooses the format, and returns its namespace. The default is oai_dc, which every record must have, or RDF if
     * the source is another Sonoteca.
     */
    private String chooseFormat(HarvestedOaiPage formats) {
        Map<String, XmlElement> offered = new LinkedHashMap<>();
        formats.all("metadataFormat").forEach(format -> offered.put(format.text("metadataPrefix"), format));
        HarvestSource.Choices choices = source.choices();
        if (choices.prefix().isEmpty()) {
            boolean isSonoteca = offered.values().stream()
                    .anyMatch(format -> format.text("schema").endsWith(OaiDctermsWriter.SCHEMA_PATH));
            source = source.with(new HarvestSource.Choices(
                    isSonoteca ? "rdf" : "oai_dc", choices.access(), choices.collection(), choices.every()));
            if (!isSonoteca && offered.size() > 1) {
                news.accept(source.url() + ": Harvesting oai_dc. With --format, another may say more: "
                        + TextCleaning.quoted(String.join(", ", offered.keySet())) + ".");
            }
        }
        XmlElement chosen = offered.get(source.choices().prefix());
        if (chosen == null) {
            throw new HarvestException(
                    source.url(),
                    "harvest-format",
                    TextCleaning.quoted(source.choices().prefix()),
                    String.join(", ", offered.keySet()));
        }
        return chosen.text("metadataNamespace");
    }

    /** The repository's own clock says what the next run asks from. */
    private String responseDate(HarvestedOaiPage page) {
        try {
            return OffsetDateTime.parse(page.text("responseDate"))
                    .toInstant()
                    .truncatedTo(ChronoUnit.SECONDS)
                    .toString();
        } catch (DateTimeParseException e) {
            // A time without a zone may be wrong by most of a day. Asking from too early loses nothing, so the earlier
            // time is taken.
            return archive.now()
                    .minus(Duration.ofDays(2))
                    .truncatedTo(ChronoUnit.SECONDS)
                    .toString();
        }
    }

    private HarvestedOaiPage succeeded(HarvestedOaiPage response) {
        if (!response.error().isEmpty()) {
            throw new HarvestException(
                    source.url(),
                    "harvest-refused.oai-error",
                    response.error(),
                    TextCleaning.quoted(response.text("error")));
        }
        return response;
    }
}
