package org.sonoteca.server.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.settings.DeskSettings;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.vocabularies.Field;

/** The archive's own texts and pictures: those saved at the desk, and the files in one folder, which go before them. Both are read at each request. */
public record CustomPages(Path folder, BaseUrl base, CurrentSettings settings, DeskSettings desk) {
    public static final Map<String, String> PICTURES = Map.of(
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "jpg",
            "image/jpeg",
            "jpeg",
            "image/jpeg",
            "webp",
            "image/webp",
            "gif",
            "image/gif");

    private static final Logger LOG = LoggerFactory.getLogger(CustomPages.class);
    public static final int LONGEST_TEXT = 200_000;
    public static final int LARGEST_PICTURE = 10_000_000;
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    /**
     * A text, with any HTML that was typed in it shown as text.
     *
     * @param title that of a heading at its start; else empty
     * @param language empty if the file's name does not tell
     */
    public record Text(String title, String html, String language, String markdown) {}

    /** In that language, or else in the file that names none, or else in any other. */
    public Optional<Text> text(String name, Language language) {
        SortedMap<String, Path> files = files();
        return Stream.concat(Stream.of(language.code(), ""), Field.LANGUAGES.stream())
                .distinct()
                .flatMap(code -> Stream.of(fileName(name, code))
                        .flatMap(file -> (files.containsKey(file)
                                        ? read(files.get(file))
                                        : saved(file).map(bytes -> new String(bytes, UTF_8)))
                                .stream())
                        .map(markdown -> render(markdown, code)))
                .findFirst();
    }

    /** @param language empty for a text that is for every language */
    public static String fileName(String name, String language) {
        return name + (language.isEmpty() ? "" : "." + language) + ".md";
    }

    private Optional<byte[]> saved(String file) {
        return settings.pages().contains(file) ? desk.page(file) : Optional.empty();
    }

    /** The names of the files in the folder. */
    public Set<String> inFolder() {
        return files().keySet();
    }

    private Stream<String> names() {
        return Stream.concat(inFolder().stream(), settings.pages().stream());
    }

    boolean has(String name) {
        return names().anyMatch(file -> file.startsWith(name + ".") && file.endsWith(".md"));
    }

    /** The name of the file. */
    public Optional<String> logo() {
        return names().filter(
                        file -> file.startsWith("logo.") && PICTURES.containsKey(file.substring("logo.".length())))
                .findFirst();
    }

    public Optional<byte[]> picture(String name) {
        return Optional.ofNullable(files().get(name.toLowerCase(Locale.ROOT)))
                .filter(file -> fits(file, LARGEST_PICTURE))
                .map(file -> Uncheck.get(() -> Files.readAllBytes(file)))
                .or(() -> saved(name.toLowerCase(Locale.ROOT)));
    }

    /** By their names in lower case. A visitor's text is only ever looked up here, and never made a path. */
    private SortedMap<String, Path> files() {
        SortedMap<String, Path> files = new TreeMap<>();
        for (File file : requireNonNullElse(folder.toFile().listFiles(File::isFile), new File[0])) {
            files.put(TextCleaning.stored(file.getName()).toLowerCase(Locale.ROOT), file.toPath());
        }
        return files;
    }

    private static boolean fits(Path file, long most) {
        boolean fits = file.toFile().length() <= most;
        if (!fits) {
            LOG.warn(
                    "{}: This is larger than {} kB, and is not shown. Make it smaller. [page-too-large]",
                    file,
                    most / 1000);
        }
        return fits;
    }

    private static Optional<String> read(Path file) {
        try {
            if (!fits(file, LONGEST_TEXT)) {
                return Optional.empty();
            }
            InputFile source = new InputFile(file.toString(), file, count -> {});
            Charset marked =
                    EncodingDetector.marked(source.head()).orElseThrow(() -> new IOException("it is not text"));
            return Optional.of(TextCleaning.stored(
                    new String(Files.readAllBytes(file), EncodingDetector.of(source, marked, guess -> {}))));
        } catch (IOException | UnreadableInputException e) {
            LOG.warn(
                    "{}: This cannot be read, and is not shown. Save it as plain text in UTF-8. [page-unreadable]",
                    file);
            return Optional.empty();
        }
    }

    private Text render(String markdown, String language) {
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
        String title = "";
        if (document.getFirstChild() instanceof Heading first && first.getLevel() == 1) {
            title = TextContentRenderer.builder().build().render(first).strip();
            first.unlink();
        }
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                heading.setLevel(Math.max(2, heading.getLevel()));
                visitChildren(heading);
            }

            @Override
            public void visit(Link link) {
                link.setDestination(resolved(link.getDestination().replaceFirst("^([\\w-]+)(\\.\\w\\w)?\\.md$", "$1")));
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                image.setDestination(resolved(image.getDestination()));
            }
        });
        return new Text(
                title,
                HtmlRenderer.builder()
                        .extensions(EXTENSIONS)
                        .escapeHtml(true)
                        .sanitizeUrls(true)
                        .build()
                        .render(document),
                language,
                markdown);
    }

    /** A path starts at the base URL, and a bare name is that of a file beside the text. */
    private String resolved(String address) {
        return address.matches("(?s)(#|//|[^/?#]*:).*")
                ? address
                : base.url() + (address.startsWith("/") ? "" : "/pages/") + address;
    }
}
