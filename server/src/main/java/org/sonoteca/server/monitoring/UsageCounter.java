package org.sonoteca.server.monitoring;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.repository.usage.UsageBuffer;
import org.sonoteca.repository.usage.UsageKind;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.http.UsageMark;
import org.sonoteca.server.security.RequestAuthenticator;
import org.sonoteca.server.settings.Settings;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Counts the requests that routes have marked, and harvests. Robots and staff are left out, and nothing about a visitor is kept. */
@Component
final class UsageCounter implements HandlerInterceptor, WebMvcConfigurer {
    /** A browser's name starts with Mozilla. A robot that imitates one usually adds one of these words, or an address. */
    private static final Pattern ROBOT = Pattern.compile(
            "(?i)(?<!cu)bot\\b|bot[/_;-]|crawl|spider|slurp|scrap|preview|headless|lighthouse|monitor|externalhit|archiv|google|https?:|@");

    private static final Pattern PLAYER = Pattern.compile(
            "(?i)^(mozilla|opera|vlc|libvlc|lavf|mpv|applecoremedia|itunes|stagefright|exoplayer|nsplayer|foobar|winamp|gstreamer|kodi)");

    /** A host's name ends in letters. A network address could be a visitor's own. */
    private static final Pattern SITE =
            Pattern.compile("(?i)https?://(?:www\\.)?((?:[a-z0-9-]{1,63}\\.){1,6}[a-z][a-z0-9-]{1,30})(?:[:/?#].*)?");

    private final UsageBuffer counts;
    private final RequestAuthenticator authenticator;
    private final String ownAddress;

    UsageCounter(UsageBuffer counts, RequestAuthenticator authenticator, Settings settings) {
        this.counts = counts;
        this.authenticator = authenticator;
        this.ownAddress = settings.base().url() + "/";
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if ((response.getStatus() / 100 != 2 && response.getStatus() != 304)
                || request.getMethod().equals("HEAD")) {
            return;
        }
        if (TrafficCategory.Kind.of(handler) == TrafficCategory.Kind.HARVEST) {
            countHarvest(request);
        }
        UsageMark.of(request).filter(mark -> isPerson(request)).ifPresent(mark -> count(mark, request));
    }

    private boolean isPerson(HttpServletRequest request) {
        String agent = String.valueOf(request.getHeader("User-Agent"));
        return PLAYER.matcher(agent).find()
                && !ROBOT.matcher(agent).find()
                && request.getHeader("Sec-Purpose") == null
                && !authenticator.isStaff(request);
    }

    private void count(UsageMark mark, HttpServletRequest request) {
        String referrer = requireNonNullElse(request.getHeader("Referer"), "");
        boolean isFromHere =
                referrer.startsWith(ownAddress) || "same-origin".equals(request.getHeader("Sec-Fetch-Site"));
        // The archive's own player loads the start of a recording with its page, and tells later whether it was heard.
        if (mark.kind() == UsageKind.STREAM
                && (isFromHere
                        || !requireNonNullElse(request.getHeader("Range"), "bytes=0-")
                                .matches("bytes=0-(\\d{3,})?"))) {
            return;
        }
        counts.add(mark.kind(), mark.id(), "");
        Matcher site = SITE.matcher(referrer);
        if (!isFromHere && mark.kind() != UsageKind.PLAY && site.matches()) {
            counts.add(UsageKind.REFERRAL, mark.id(), site.group(1).toLowerCase(Locale.ROOT));
        }
    }

    /** Only a list's first page names its format. The last part of a set's spec, or of an identifier, is a record's id. */
    private void countHarvest(HttpServletRequest request) {
        try {
            RequestParameters params = new RequestParameters(request);
            if (params.exactly("verb").matches("ListRecords|ListIdentifiers|GetRecord")
                    && MetadataFormats.named(params.exactly("metadataPrefix")).isPresent()) {
                String id = (params.exactly("set") + params.exactly("identifier")).replaceFirst("(?s).*:", "");
                counts.add(UsageKind.HARVEST, id.matches("[\\w-]{1,200}") ? id : "", params.exactly("metadataPrefix"));
            }
        } catch (IllegalStateException undecodable) {
            LoggerFactory.getLogger(UsageCounter.class).debug("A harvest is not counted.", undecodable);
        }
    }
}
