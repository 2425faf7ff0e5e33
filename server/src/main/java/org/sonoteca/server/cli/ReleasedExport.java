package org.sonoteca.server.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.formats.Colophon;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.marc.MarcFormat;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.settings.WrongCall;

/** Writes released records in one of the formats that OAI-PMH offers. */
final class ReleasedExport {
    private static final String BINARY = "-iso2709";

    private final MetadataFormat format;
    private final boolean binary;
    private final boolean zipped;
    private final Terminal terminal;
    private long written;
    private long without;
    private long tooLong;

    private ReleasedExport(MetadataFormat format, boolean binary, boolean zipped, Terminal terminal) {
        this.format = format;
        this.binary = binary;
        this.zipped = zipped;
        this.terminal = terminal;
    }

    static Stream<String> names() {
        return Stream.concat(
                MetadataFormats.ALL.stream().map(MetadataFormat::prefix),
                MetadataFormats.ALL.stream()
                        .filter(MarcFormat.class::isInstance)
                        .map(format -> format.prefix() + BINARY));
    }

    /** @param extension that of the output file */
    static Optional<ReleasedExport> named(String name, String extension, Terminal terminal) {
        return MetadataFormats.named(name.replace(BINARY, ""))
                .filter(format -> names().anyMatch(name::equals))
                .map(format -> new ReleasedExport(
                        format,
                        name.endsWith(BINARY) || (extension.equals("mrc") && format instanceof MarcFormat),
                        extension.equals("zip"),
                        terminal));
    }

    /** @param codes empty for all records */
    void write(Publication publication, Colophon colophon, List<String> codes, OutputStream out) throws IOException {
        List<String> ids = codes.stream()
                .map(code -> publication
                        .idOf(Texts.stored(code))
                        .filter(id -> publication
                                .withDossier(
                                        id,
                                        colophon,
                                        dossier -> MetadataFormats.of(dossier).contains(format))
                                .orElse(false))
                        .orElseThrow(() -> new WrongCall(Texts.quoted(code) + " is not released, or has no "
                                + format.prefix() + " form. Check the code, or run check. [code-unknown]")))
                .distinct()
                .toList();
        Consumer<Consumer<Dossier>> records = each -> {
            ids.forEach(id -> publication.withDossier(id, colophon, dossier -> take(dossier, each)));
            if (ids.isEmpty()) {
                publication.forEachDossier(colophon, dossier -> {
                    // A finding aid holds the groups in it already.
                    if (!format.nests() || dossier.parents().isEmpty()) {
                        take(dossier, each);
                    }
                });
            }
        };
        if (zipped) {
            ZipOutputStream zip = new ZipOutputStream(out);
            records.accept(dossier -> bytes(dossier)
                    .ifPresent(file -> Uncheck.run(() -> {
                        zip.putNextEntry(new ZipEntry(dossier.id() + (binary ? ".mrc" : ".xml")));
                        zip.write(file);
                    })));
            zip.finish();
        } else if (binary || ids.size() == 1 || (ids.isEmpty() && format.nests() && topGroups(publication) == 1)) {
            records.accept(dossier -> bytes(dossier).ifPresent(file -> Uncheck.run(() -> out.write(file))));
        } else {
            format.wrapper().stream(out, each -> records.accept(dossier -> each.accept(format.write(dossier))));
        }
    }

    /** Groups are listed before items, so two entries tell whether there is just one. */
    private static long topGroups(Publication publication) {
        return publication.describe(publication.listed(Publication.TOP, 0, 2)).values().stream()
                .filter(record -> record.level().isGroup())
                .count();
    }

    private boolean take(Dossier dossier, Consumer<Dossier> action) {
        boolean applies = format.applies(dossier);
        if (applies) {
            written++;
            action.accept(dossier);
        } else {
            without++;
        }
        return applies;
    }

    private Optional<byte[]> bytes(Dossier dossier) {
        Optional<byte[]> bytes = binary && format instanceof MarcFormat marc
                ? marc.iso2709(dossier)
                : Optional.of(format.write(dossier).document());
        if (bytes.isEmpty()) {
            tooLong++;
            terminal.say(Texts.quoted(dossier.record().code())
                    + " is too long for ISO 2709, and is left out. Export it as XML. [record-too-long]");
        }
        return bytes;
    }

    /** Says what was written, and returns the exit status. */
    int conclude() {
        terminal.say((written - tooLong) + " written, with public fields only"
                + (without == 0 ? "." : "; " + without + " more have no " + format.prefix() + " form."));
        return tooLong > 0 ? Sonoteca.REJECTED : 0;
    }
}
