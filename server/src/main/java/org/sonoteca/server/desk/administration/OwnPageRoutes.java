package org.sonoteca.server.desk.administration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.CustomPages;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Edits the archive's own texts, its logo and its other pictures. They are kept in the database, so every node has them. */
@RestController
@RequiresRight(Right.ADMINISTER)
public final class OwnPageRoutes {
    /** The texts that have a place of their own on the site. */
    public static final List<String> PLACED =
            List.of("home", "about", "contact", "legal", "help", "footer", "conditions");

    private static final String NAME = "[a-z0-9][a-z0-9-]{0,49}";

    private final CustomPages pages;
    private final PageContext site;

    OwnPageRoutes(CustomPages pages, PageContext site) {
        this.pages = pages;
        this.site = site;
    }

    /** With {@code name}, and perhaps {@code in} for a language, it is the form of that text. */
    @GetMapping("/desk/settings/pages")
    ResponseEntity<byte[]> show(RequestParameters params) {
        if (!params.has("name")) {
            return site.page(
                    "administration/pages", Map.of("saved", pages.settings().pages(), "inFolder", pages.inFolder()));
        }
        String file = fileOf(params);
        return site.page(
                "administration/page",
                Map.of(
                        "name",
                        file.replaceFirst("\\..*", ""),
                        "in",
                        params.text("in"),
                        "isInFolder",
                        pages.inFolder().contains(file),
                        "text",
                        pages.desk()
                                .page(file)
                                .map(bytes -> new String(bytes, UTF_8))
                                .orElse("")));
    }

    private static String fileOf(RequestParameters params) {
        String name = plain(params.required("name"));
        if (!name.matches(NAME)) {
            throw new HttpProblemException(422, "page-name").at("name");
        }
        return CustomPages.fileName(
                name, params.text("in").isEmpty() ? "" : params.choice("in", Field.LANGUAGES, code -> code));
    }

    private static String plain(String typed) {
        return TextFolding.fold(typed).replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    }

    /** An empty text removes the page. */
    @PostMapping("/desk/settings/pages")
    ResponseEntity<byte[]> save(RequestParameters params) {
        byte[] text = params.text("text").getBytes(UTF_8);
        if (text.length > CustomPages.LONGEST_TEXT) {
            throw new HttpProblemException(422, "page-size", CustomPages.LONGEST_TEXT / 1000).at("text");
        }
        if (text.length == 0) {
            pages.desk().removePage(params.has("remove") ? params.text("remove") : fileOf(params));
        } else {
            pages.desk().savePage(fileOf(params), text, List.of());
        }
        return site.seeOther("/desk/settings/pages?saved");
    }

    /** The body is the picture. With {@code logo}, it replaces the logo. */
    @PostMapping("/desk/settings/pictures")
    ResponseEntity<byte[]> upload(RequestParameters params) throws IOException {
        byte[] picture = params.request().getInputStream().readNBytes(CustomPages.LARGEST_PICTURE + 1);
        if (picture.length > CustomPages.LARGEST_PICTURE) {
            throw new HttpProblemException(413, "upload-size", CustomPages.LARGEST_PICTURE / 1_000_000);
        }
        String stem = params.has("logo") ? "logo" : plain(params.line("name").replaceFirst("\\.[^.]*$", ""));
        String name = stem.matches(NAME) ? stem : Ids.digest(stem).substring(0, 8);
        pages.desk()
                .savePage(
                        name + "." + extensionOf(picture),
                        picture,
                        CustomPages.PICTURES.keySet().stream()
                                .map(extension -> name + "." + extension)
                                .toList());
        return site.next("/desk/settings/pages?saved");
    }

    /** The content decides, and never the name. */
    private static String extensionOf(byte[] picture) {
        String start = new String(picture, 0, Math.min(picture.length, 2000), StandardCharsets.ISO_8859_1);
        return Map.of(
                        "png",
                        "\\x89PNG.*",
                        "jpg",
                        "\\xFF\\xD8\\xFF.*",
                        "gif",
                        "GIF8.*",
                        "webp",
                        "RIFF....WEBP.*",
                        "svg",
                        "[\\xEF\\xBB\\xBF\\s]*(?=<).*<svg\\b.*")
                .entrySet()
                .stream()
                .filter(kind -> start.matches("(?s)" + kind.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new HttpProblemException(415, "picture-kind"));
    }
}
