package org.sonoteca.server.app;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.media.remote.RemoteMedia;
import org.sonoteca.oai.OaiProvider;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.repository.graph.ExternalStoreSync;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.requests.AccessRequestInbox;
import org.sonoteca.repository.requests.AccessRequests;
import org.sonoteca.repository.search.SearchIndex;
import org.sonoteca.repository.search.StaffIndex;
import org.sonoteca.repository.settings.DeskSettings;
import org.sonoteca.repository.usage.UsageBuffer;
import org.sonoteca.server.runtime.BackupFolder;
import org.sonoteca.server.runtime.DerivedStores;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.runtime.ProcessingBacklog;
import org.sonoteca.server.runtime.WorkerHealth;
import org.sonoteca.server.security.Passwords;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.view.CustomPages;
import org.sonoteca.sparql.SparqlEndpoint;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * The parts that the routes share. {@link WebServer} supplies the archive and the settings. Spring closes each bean before
 * the beans that it was made from.
 */
@Configuration(proxyBeanMethods = false)
class ServerConfiguration {

    private static final String CLOSED_BY_OWNER = "";

    /** The public routes get only this. ArchitectureTest checks that they do not ask for the archive, which has the ledger. */
    @Bean
    Publication publication(Archive archive) {
        return archive.publication();
    }

    @Bean
    Accounts accounts(Archive archive) {
        return archive.accounts();
    }

    @Bean
    Passwords passwords(Accounts accounts) {
        return new Passwords(accounts);
    }

    @Bean
    Clock clock(Archive archive) {
        return archive.clock();
    }

    @Bean
    CustomPages customPages(Archive archive, CurrentSettings settings) {
        return new CustomPages(
                archive.folder().resolve("pages"), settings.get().base(), settings, archive.deskSettings());
    }

    @Bean
    DeskSettings deskSettings(Archive archive) {
        return archive.deskSettings();
    }

    @Bean
    AccessRequests accessRequests(Archive archive) {
        return archive.requests();
    }

    @Bean
    AccessRequestInbox accessRequestInbox(AccessRequests requests) {
        return requests.inbox();
    }

    @Bean
    UsageBuffer usageBuffer(Archive archive) {
        return archive.newUsageBuffer();
    }

    @Bean
    StaffIndex staffIndex(Archive archive) {
        return new StaffIndex(archive.folder().resolve(DerivedStores.STAFF_INDEX), archive);
    }

    @Bean
    BackupFolder backupFolder(Archive archive, CurrentSettings settings) {
        return new BackupFolder(archive, settings::get);
    }

    @Bean
    WorkerHealth workerHealth() {
        return new WorkerHealth();
    }

    @Bean
    MediaServices mediaServices(Archive archive, Settings settings, WorkerHealth health) throws IOException {
        MediaServices media = MediaServices.of(archive, settings);
        media.mediaWorker().start(settings.number(Setting.MEDIA_WORKERS));
        health.watch("media", media.mediaWorker()::isAlive);
        return media;
    }

    @Bean
    AccessCopyStore accessCopies(MediaServices media) {
        return media.accessCopies();
    }

    @Bean(destroyMethod = CLOSED_BY_OWNER)
    RemoteMedia remoteMedia(MediaServices media) {
        return media.remote();
    }

    @Bean
    DerivedStores derivedStores(Archive archive, MediaServices media) {
        return DerivedStores.of(archive, media);
    }

    @Bean(destroyMethod = CLOSED_BY_OWNER)
    SearchIndex searchIndex(DerivedStores stores) {
        return stores.index();
    }

    @Bean
    BackgroundJobs backgroundJobs(
            Archive archive,
            DerivedStores stores,
            StaffIndex staffIndex,
            UsageBuffer usage,
            BackupFolder backups,
            Settings settings,
            WorkerHealth health) {
        return new BackgroundJobs(
                archive,
                stores,
                externalStore(archive, settings),
                new BackgroundJobs.DeskWork(staffIndex, usage, backups),
                settings,
                health);
    }

    private static Optional<ExternalStoreSync> externalStore(Archive archive, Settings settings) {
        String updates = settings.text(
                settings.isDefault(Setting.MIRROR_UPDATE_URL) ? Setting.MIRROR_URL : Setting.MIRROR_UPDATE_URL);
        String queries = settings.isDefault(Setting.MIRROR_URL) ? updates : settings.text(Setting.MIRROR_URL);
        return queries.isEmpty()
                ? Optional.empty()
                : Optional.of(new ExternalStoreSync(
                        URI.create(queries),
                        URI.create(updates),
                        archive.publication(),
                        () -> archive.tryLock("mirror"),
                        archive.clock()));
    }

    @Bean
    SparqlEndpoint sparqlEndpoint(DerivedStores stores, Settings settings, WorkerHealth health) {
        SparqlEndpoint sparql = new SparqlEndpoint(
                stores.graph(),
                stores.index(),
                settings.base(),
                Duration.ofSeconds(settings.number(Setting.SPARQL_DEADLINE_SECONDS)),
                settings.number(Setting.SPARQL_CONCURRENCY));
        health.watch("sparql-watchdog", sparql::isWatched);
        return sparql;
    }

    @Bean
    OaiProvider oaiProvider(Archive archive, CurrentSettings current) {
        return new OaiProvider(archive::harvest, () -> {
            Settings settings = current.get();
            return new OaiProvider.RepositoryInfo(
                    settings.text(Setting.NAME),
                    settings.text(Setting.DESCRIPTION),
                    settings.text(Setting.LOCATION),
                    settings.text(Setting.ADMIN_EMAIL),
                    settings.number(Setting.OAI_PAGE_SIZE));
        });
    }

    @Bean
    ProcessingBacklog backlog(Archive archive, DerivedStores stores) {
        MediaJobs jobs = archive.mediaJobs();
        return new ProcessingBacklog(
                () -> archive.unpublished()
                        + Math.max(stores.graph().pending(), stores.index().pending()),
                () -> jobs.count(JobState.WAITING) + jobs.count(JobState.RUNNING),
                () -> jobs.analyses().pending(),
                () -> archive.setAside().stream()
                        .map(entry -> entry.isPublic() ? entry.id() : "")
                        .toList());
    }

    @Bean
    TomcatConnectorCustomizer connectorSettings() {
        return connector -> {
            // With this buffer, a page of records takes a quarter as many writes.
            connector.setProperty("socket.appWriteBufSize", "32768");
            // A code may have a slash.
            connector.setEncodedSolidusHandling("passthrough");
            connector.setEncodedReverseSolidusHandling("passthrough");
        };
    }
}
