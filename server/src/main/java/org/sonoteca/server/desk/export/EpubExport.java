package org.sonoteca.server.desk.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;

/** Records and their recordings as an EPUB 3 book, with a chapter for each. The first gives the book its title. */
record EpubExport(List<Chapter> chapters, String publisher, Language language, Instant made) {
    private static final String XHTML = "http://www.w3.org/1999/xhtml";
    private static final Set<Field> APART = Set.of(Fields.TITLE, Fields.LEVEL, Fields.PARENT, Fields.DESCRIPTION);

    /** An access copy. */
    record Sound(Path file, String type) {}

    record Chapter(String uri, Description record, List<Sound> sounds) {}

    void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        putMediaType(zip);
        XmlBuilder container = new XmlBuilder("container")
                .declare("", "urn:oasis:names:tc:opendocument:xmlns:container")
                .set("version", "1.0");
        container
                .add("rootfiles")
                .add("rootfile")
                .set("full-path", "book.opf")
                .set("media-type", "application/oebps-package+xml");
        put(zip, "META-INF/container.xml", container);

        XmlBuilder book = new XmlBuilder("package")
                .declare("", "http://www.idpf.org/2007/opf")
                .declare("dc", Namespaces.DC)
                .set("version", "3.0")
                .set("unique-identifier", "id");
        describe(book.add("metadata"));
        XmlBuilder manifest = book.add("manifest");
        XmlBuilder spine = book.add("spine");
        item(manifest, "contents", "contents.xhtml", "application/xhtml+xml").set("properties", "nav");
        XmlBuilder contents = page(language.say("record.contents"));
        XmlBuilder list = contents.add("body")
                .add("nav")
                .declare("epub", "http://www.idpf.org/2007/ops")
                .set("epub:type", "toc")
                .add("ol");
        XmlBuilder page = contents;
        List<Map.Entry<String, XmlBuilder>> pages = new ArrayList<>();
        for (int i = 0; i < chapters.size(); i++) {
            Chapter chapter = chapters.get(i);
            String name = "record-" + i;
            if (chapter.record.level() == Level.SEGMENT && i > 0) {
                page.all("body")
                        .get(0)
                        .add(
                                "p",
                                TimeFormat.span(chapter.record) + " "
                                        + String.join(
                                                " ",
                                                chapter.record.title().text(),
                                                String.join(" ", chapter.record.texts(Fields.DESCRIPTION))));
                continue;
            }
            page = page(chapter.record.title().text());
            XmlBuilder body = page.add("body");
            body.add("h1", chapter.record.title().text()).set("dir", "auto");
            for (Sound sound : chapter.sounds) {
                String file = name + "-" + chapter.sounds.indexOf(sound);
                body.add(sound.type.startsWith("video/") ? "video" : "audio")
                        .set("controls", "controls")
                        .set("src", file + ZipExport.extension(sound.type))
                        .add("p", chapter.uri);
                item(manifest, file, file + ZipExport.extension(sound.type), sound.type);
                zip.putNextEntry(new ZipEntry(file + ZipExport.extension(sound.type)));
                Files.copy(sound.file, zip);
            }
            fields(chapter, body);
            pages.add(Map.entry(name + ".xhtml", page));
            item(manifest, name, name + ".xhtml", "application/xhtml+xml");
            spine.add("itemref").set("idref", name);
            list.add("li").add("a", chapter.record.title().text()).set("href", name + ".xhtml");
        }
        for (Map.Entry<String, XmlBuilder> done : pages) {
            put(zip, done.getKey(), done.getValue());
        }
        put(zip, "contents.xhtml", contents);
        put(zip, "book.opf", book);
        zip.close();
    }

    private void describe(XmlBuilder metadata) {
        metadata.add("dc:identifier", chapters.get(0).uri).set("id", "id");
        metadata.add("dc:title", chapters.get(0).record.title().text());
        metadata.add("dc:language", language.code());
        metadata.add("dc:publisher", publisher);
        metadata.add("meta", made.truncatedTo(ChronoUnit.SECONDS).toString()).set("property", "dcterms:modified");
    }

    private void fields(Chapter chapter, XmlBuilder body) {
        chapter.record
                .texts(Fields.DESCRIPTION)
                .forEach(text -> body.add("p", text).set("dir", "auto"));
        XmlBuilder list = body.add("dl");
        chapter.record.only(field -> !APART.contains(field)).values().forEach((field, values) -> {
            list.add("dt").add("b", field.label(language.code()));
            values.forEach(value -> list.add("dd", value.text()).set("dir", "auto"));
        });
        body.add("p", chapter.uri);
    }

    private XmlBuilder page(String title) {
        XmlBuilder html = new XmlBuilder("html")
                .declare("", XHTML)
                .set("lang", language.code())
                .set("dir", language.direction());
        html.add("head").add("title", title);
        return html;
    }

    private static XmlBuilder item(XmlBuilder manifest, String id, String file, String type) {
        return manifest.add("item").set("id", id).set("href", file).set("media-type", type);
    }

    /** EPUB 3.3, 4.3.3: it comes first, and is not compressed. */
    private static void putMediaType(ZipOutputStream zip) throws IOException {
        byte[] type = "application/epub+zip".getBytes(UTF_8);
        CRC32 check = new CRC32();
        check.update(type);
        ZipEntry entry = new ZipEntry("mimetype");
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(type.length);
        entry.setCrc(check.getValue());
        zip.putNextEntry(entry);
        zip.write(type);
    }

    private static void put(ZipOutputStream zip, String name, XmlBuilder document) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(document.document());
    }
}
