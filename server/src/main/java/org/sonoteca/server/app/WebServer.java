package org.sonoteca.server.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.runtime.ProcessingBacklog;
import org.sonoteca.server.security.AuthorizationInterceptor;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Serves one archive on one port, and keeps its publication, its graph and its index up to date. */
public final class WebServer implements AutoCloseable {

    @SpringBootApplication(scanBasePackages = "org.sonoteca.server", proxyBeanMethods = false)
    static class Application {}

    static {
        // Spring would set the log up anew, and what the stores said meanwhile would be lost. Tomcat writes to Java's
        // own log.
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        SLF4JBridgeHandler.removeHandlersForRootLogger();
        SLF4JBridgeHandler.install();
    }

    private final ConfigurableApplicationContext spring;

    /** The archive must already be published with these settings. */
    public WebServer(Archive archive, Path dataFolder, Settings settings) throws IOException {
        Profile profile = DeskService.profile(settings, dataFolder);

        SpringApplication application = new SpringApplication(Application.class);
        application.setBannerMode(Banner.Mode.OFF);
        application.setRegisterShutdownHook(false);
        application.addInitializers((GenericApplicationContext context) -> {
            // The caller closes the archive, so Spring must not take it over.
            context.getBeanFactory().registerSingleton("archive", archive);
            context.registerBean(Settings.class, () -> settings);
            context.registerBean(Profile.class, () -> profile);
        });
        try {
            spring = application.run(
                    "--server.port=" + settings.number(Setting.PORT),
                    "--server.address=" + settings.text(Setting.HOST),
                    "--spring.config.location=classpath:org/sonoteca/server/app/spring.properties");
        } catch (BeanCreationException e) {
            // A store that cannot be opened has a message of its own, which Spring's wrapping would hide.
            for (Throwable cause : ExceptionUtils.getThrowableList(e)) {
                if (!(cause instanceof BeansException)) {
                    throw ExceptionUtils.asRuntimeException(cause);
                }
            }
            throw e;
        }
    }

    /** How many changes SPARQL or search does not show yet. */
    public long pending() {
        return spring.getBean(ProcessingBacklog.class).size().getAsLong();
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
        // Listeners who wait for a conversion then stop waiting, and do not hold up the shutdown.
        spring.getBean(MediaServices.class).mediaWorker().close();
        spring.close();
    }
}
