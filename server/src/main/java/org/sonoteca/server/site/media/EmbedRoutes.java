package org.sonoteca.server.site.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.output.Thumbnail;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.usage.UsageKind;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.http.UsageMark;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** The frame, oEmbed and M3U. */
@RestController
final class EmbedRoutes {
    private final Publication publication;
    private final PageContext site;
    private final PublicRecordResolver lookup;
    private final PlayerBuilder players;
    private final AccessCopyStore accessCopies;

    EmbedRoutes(
            Publication publication,
            PageContext site,
            PublicRecordResolver lookup,
            PlayerBuilder players,
            AccessCopyStore accessCopies) {
        this.accessCopies = accessCopies;
        this.publication = publication;
        this.site = site;
        this.lookup = lookup;
        this.players = players;
    }

    @GetMapping("/embed/{id}")
    ResponseEntity<byte[]> embed(@PathVariable String id, HttpServletRequest request) {
        Description record = lookup.released(id, BaseUrl::embed);
        UsageMark.put(request, UsageKind.EMBED, id);
        return site.page(
                "embed",
                Map.of(
                        "title",
                        DisplayText.of(record.title(), site.base().page(id)),
                        "player",
                        players.of(
                                id,
                                record,
                                request.getParameter("file"),
                                request.getParameter("play") == null ? null : id)));
    }

    @GetMapping("/oembed")
    ResponseEntity<byte[]> oEmbed(HttpServletRequest request) {
        String format = requireNonNullElse(request.getParameter("format"), "json");
        if (!format.matches("json|xml")) {
            throw new HttpProblemException(501, "offered-as", "json, xml");
        }
        // The address is only matched, and never fetched.
        Matcher address = Pattern.compile(
                        "https?" + Pattern.quote(site.base().url().replaceFirst("^https?", ""))
                                + "/(?:(?:id|records|embed|media)/|(?:archives/)?(items)/|(?=ark:))((?:ark:/?\\w+/)?[^/?#]+)(?:[/?#].*)?")
                .matcher(String.valueOf(request.getParameter("url")));
        if (!address.matches()) {
            throw HttpProblemException.notFound();
        }
        String key = address.group(2);
        String id = (address.group(1) != null
                        ? publication.idInTelemeta("items", key)
                        : publication
                                .find(key)
                                .map(PublishedResource::id)
                                .or(() -> publication.idOf(key))
                                .or(() -> publication.idOfArk(key)))
                .map(found -> publication.successor(found).orElse(found))
                .orElseThrow(HttpProblemException::notFound);
        Description record = publication
                .find(id)
                .flatMap(PublishedResource::description)
                .orElseThrow(HttpProblemException::notFound);
        Player player = players.of(id, record, null, null);
        if (player.file().isEmpty()) {
            throw HttpProblemException.notFound();
        }
        int width = atMost(640, request.getParameter("maxwidth"));
        int height = atMost(player.isVideo() ? width * 3 / 4 : 200, request.getParameter("maxheight"));
        Map<String, Object> answer = new TreeMap<>(Map.of(
                "version",
                "1.0",
                "type",
                player.isVideo() ? "video" : "rich",
                "title",
                record.title().text(),
                "provider_name",
                site.name(),
                "provider_url",
                site.url("/"),
                "width",
                width,
                "height",
                height,
                "html",
                players.frame(id, record, width, height)));
        Thumbnail.of(id, record, site.base())
                .map(Thumbnail::url)
                .ifPresent(url -> thumbnail(id, url, request).ifPresent(answer::putAll));
        if (format.equals("json")) {
            return HttpResponses.document(
                    "application/json", JsonMapper.shared().writeValueAsBytes(answer));
        }
        XmlBuilder xml = new XmlBuilder("oembed");
        answer.forEach((name, value) -> xml.add(name, value.toString()));
        return HttpResponses.document("text/xml;charset=UTF-8", xml.document());
    }

    /** oEmbed 2.3.4: a thumbnail comes with its size, and is no larger than what was asked for. */
    private Optional<Map<String, Object>> thumbnail(String id, String url, HttpServletRequest request) {
        return publication.publicFiles().of(id).stream()
                .filter(file -> url.startsWith(site.base().media(id, file.position()) + "/"))
                .findFirst()
                .flatMap(accessCopies::posterSize)
                .filter(size -> atMost(size.width, request.getParameter("maxwidth")) == size.width
                        && atMost(size.height, request.getParameter("maxheight")) == size.height)
                .map(size ->
                        Map.of("thumbnail_url", url, "thumbnail_width", size.width, "thumbnail_height", size.height));
    }

    private static int atMost(int usual, @Nullable String most) {
        return most != null && most.matches("[1-9]\\d{0,5}") ? Math.min(usual, Integer.parseInt(most)) : usual;
    }

    @GetMapping("/records/{id}.m3u")
    ResponseEntity<byte[]> playlist(@PathVariable String id) {
        lookup.released(id, (base, other) -> base.page(other) + ".m3u");
        StringBuilder list = new StringBuilder();
        publication
                .describe(publication.publicFiles().playable(id, PlayerBuilder.LONGEST_LIST))
                .forEach((item, record) -> publication.publicFiles().of(item).stream()
                        .filter(file -> file.kind().plays())
                        .forEach(file -> list.append("#EXTINF:")
                                .append(Optional.ofNullable(file.facts().get(Fields.PLAYING_TIME.name()))
                                        .map(time -> Duration.parse(time)
                                                .plusMillis(500)
                                                .toSeconds())
                                        .orElse(-1L))
                                .append(',')
                                .append((record.title().text()
                                                + (file.about().label().isEmpty()
                                                        ? ""
                                                        : ", " + file.about().label()))
                                        .replaceAll("\\R+", " "))
                                .append('\n')
                                .append(site.base().media(item, file.position()))
                                .append('\n')));
        if (list.isEmpty()) {
            throw HttpProblemException.notFound();
        }
        return HttpResponses.document("audio/x-mpegurl;charset=UTF-8", ("#EXTM3U\n" + list).getBytes(UTF_8));
    }
}
