package org.sonoteca.server.app;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.oai.OaiProvider;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.graph.ExternalStoreSync;
import org.sonoteca.repository.graph.GraphStore;
import org.sonoteca.repository.search.SearchIndex;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.runtime.Backlog;
import org.sonoteca.server.runtime.DerivedStores;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.runtime.WorkerHealth;
import org.sonoteca.server.security.AuthorizationInterceptor;
import org.sonoteca.server.security.Passwords;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.view.CustomPages;
import org.sonoteca.sparql.SparqlEndpoint;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Serves one archive on one port, and keeps its publication, its graph and its index up to date. */
public final class WebServer implements AutoCloseable {

    @SpringBootApplication(scanBasePackages = "org.sonoteca.server", proxyBeanMethods = false)
    static class Routes {}

    static {
        // Spring would set the log up anew, and what the stores said meanwhile would be lost. Tomcat writes to Java's
        // own log.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
    }

    private final DerivedStores stores;
    private final BackgroundJobs backgroundJobs;
    private final MediaServices media;
    private final SparqlEndpoint sparql;
    private final ConfigurableApplicationContext spring;

    /** The archive must already be published with these settings. */
    public WebServer(Archive archive, Path dataFolder, Settings settings) throws IOException {
        Profile profile = DeskService.profile(settings, dataFolder);
        media = MediaServices.of(archive, settings);
        media.mediaWorker().start(settings.number(Setting.MEDIA_WORKERS));
        stores = DerivedStores.of(archive, media);
        GraphStore store = stores.graph();
        SearchIndex index = stores.index();
        WorkerHealth workers = new WorkerHealth();
        backgroundJobs = new BackgroundJobs(
                archive,
                stores,
                mirror(archive, settings),
                Duration.ofDays(settings.number(Setting.VERIFY_DAYS)),
                workers);
        workers.watch("media", media.mediaWorker()::isAlive);
        sparql = new SparqlEndpoint(
                store,
                index,
                settings.base(),
                Duration.ofSeconds(settings.number(Setting.SPARQL_DEADLINE_SECONDS)),
                settings.number(Setting.SPARQL_CONCURRENCY));
        workers.watch("sparql-watchdog", sparql::isWatched);
        OaiProvider oai = new OaiProvider(
                archive::harvest,
                new OaiProvider.Profile(
                        settings.text(Setting.NAME),
                        settings.text(Setting.DESCRIPTION),
                        settings.text(Setting.LOCATION),
                        settings.text(Setting.ADMIN_EMAIL),
                        settings.number(Setting.OAI_PAGE_SIZE)));
        TomcatConnectorCustomizer connection = connector -> {
            // A page of records then takes a quarter as many writes.
            connector.setProperty("socket.appWriteBufSize", "32768");
            // A code may have a slash.
            connector.setEncodedSolidusHandling("passthrough");
            connector.setEncodedReverseSolidusHandling("passthrough");
        };
        // Only the desk's routes get the archive, with its ledger. ArchitectureTest checks that.
        List<Object> parts = List.of(
                settings,
                archive.publication(),
                media.accessCopies(),
                media.remote(),
                oai,
                sparql,
                index,
                stores,
                archive,
                archive.accounts(),
                new Passwords(archive.accounts()),
                profile,
                media,
                archive.clock(),
                new CustomPages(dataFolder.resolve("pages"), settings.base()),
                new Backlog(
                        () -> archive.unpublished() + Math.max(store.pending(), index.pending()),
                        () -> archive.mediaJobs().count("waiting")
                                + archive.mediaJobs().count("running"),
                        () -> archive.mediaJobs().analyses().pending(),
                        () -> archive.setAside().stream()
                                .map(entry -> entry.isPublic() ? entry.id() : "")
                                .toList()),
                workers,
                connection);
        SpringApplication application = new SpringApplication(Routes.class);
        application.setBannerMode(Banner.Mode.OFF);
        application.setRegisterShutdownHook(false);
        application.addInitializers(context -> parts.forEach(part ->
                context.getBeanFactory().registerSingleton(part.getClass().getName(), part)));
        spring = application.run(
                "--server.port=" + settings.number(Setting.PORT),
                "--server.address=" + settings.text(Setting.HOST),
                "--spring.config.location=classpath:org/sonoteca/server/app/spring.properties");
    }

    private static Optional<ExternalStoreSync> mirror(Archive archive, Settings settings) {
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

    /** How many changes SPARQL or search does not show yet. */
    public long pending() {
        return spring.getBean(Backlog.class).size().getAsLong();
    }

    /** The right that each route states, by its method and path pattern, as in "GET /desk". */
    public Map<String, Optional<Right>> rules() {
        Map<String, Optional<Right>> rules = new TreeMap<>();
        spring.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .forEach((mapping, route) -> mapping.getPatternValues()
                        .forEach(pattern -> mapping.getMethodsCondition()
                                .getMethods()
                                .forEach(method ->
                                        rules.put(method + " " + pattern, AuthorizationInterceptor.ruleOf(route)))));
        return rules;
    }

    @Override
    public void close() {
        media.mediaWorker().close();
        spring.close();
        sparql.close();
        media.close();
        backgroundJobs.close();
        stores.close();
    }
}
