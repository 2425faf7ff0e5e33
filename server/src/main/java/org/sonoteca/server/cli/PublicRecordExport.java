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
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.marc.MarcMetadataFormat;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.settings.UsageException;

/** Writes released records in one of the formats that OAI-PMH offers. */
final class PublicRecordExport {
    private static final String BINARY = "-iso2709";

    private final MetadataFormat format;
    private final boolean binary;
    private final boolean zipped;
    private final Terminal terminal;
    private long written;
    private long without;
    private long tooLong;

    private PublicRecordExport(MetadataFormat format, boolean binary, boolean zipped, Terminal terminal) {
        this.format = format;
        this.binary = binary;
        this.zipped = zipped;
        this.terminal = terminal;
    }

    static Stream<String> names() {
        return Stream.concat(
                MetadataFormats.ALL.stream().map(MetadataFormat::prefix),
                MetadataFormats.ALL.stream()
                        .filter(MarcMetadataFormat.class::isInstance)
                        .map(format -> format.prefix() + BINARY));
    }

    /** @param extension that of the output file */
    static Optional<PublicRecordExport> named(String name, String extension, Terminal terminal) {
        return MetadataFormats.named(name.replace(BINARY, ""))
                .filter(format -> names().anyMatch(name::equals))
                .map(format -> new PublicRecordExport(
                        format,
                        name.endsWith(BINARY) || (extension.equals("mrc") && format instanceof MarcMetadataFormat),
                        extension.equals("zip"),
                        terminal));
    }

    /** @param codes empty for all records */
    void write(Publication publication, ArchiveIdentity archiveIdentity, List<String> codes, OutputStream out)
            throws IOException {
        List<String> ids = codes.stream()
                .map(code -> publication
                        .idOf(TextCleaning.stored(code))
                        .filter(id -> publication
                                .withRecordContext(
                                        id,
                                        archiveIdentity,
                                        recordContext -> MetadataFormats.of(recordContext)
                                                .contains(format))
                                .orElse(false))
                        .orElseThrow(() -> new UsageException(TextCleaning.quoted(code) + " is not released, or has no "
                                + format.prefix() + " form. Check the code, or run check. [code-unknown]")))
                .distinct()
                .toList();
        Consumer<Consumer<RecordContext>> records = each -> {
            ids.forEach(id ->
                    publication.withRecordContext(id, archiveIdentity, recordContext -> take(recordContext, each)));
            if (ids.isEmpty()) {
                publication.forEachRecordContext(archiveIdentity, recordContext -> {
                    // A finding aid already contains the groups inside it, so they get none of their own.
                    if (!format.nests() || recordContext.parents().isEmpty()) {
                        take(recordContext, each);
                    }
                });
            }
        };
        if (zipped) {
            ZipOutputStream zip = new ZipOutputStream(out);
            records.accept(recordContext -> bytes(recordContext)
                    .ifPresent(file -> Uncheck.run(() -> {
                        zip.putNextEntry(new ZipEntry(recordContext.id() + (binary ? ".mrc" : ".xml")));
                        zip.write(file);
                    })));
            zip.finish();
        } else if (binary || ids.size() == 1 || (ids.isEmpty() && format.nests() && topGroups(publication) == 1)) {
            records.accept(recordContext -> bytes(recordContext).ifPresent(file -> Uncheck.run(() -> out.write(file))));
        } else {
            format.wrapper().stream(
                    out, each -> records.accept(recordContext -> each.accept(format.write(recordContext))));
        }
    }

    /** Groups are listed before items, so two entries tell whether there is just one. */
    private static long topGroups(Publication publication) {
        return publication.describe(publication.listed(Publication.TOP, 0, 2)).values().stream()
                .filter(record -> record.level().isGroup())
                .count();
    }

    private boolean take(RecordContext recordContext, Consumer<RecordContext> action) {
        boolean applies = format.applies(recordContext);
        if (applies) {
            written++;
            action.accept(recordContext);
        } else {
            without++;
        }
        return applies;
    }

    private Optional<byte[]> bytes(RecordContext recordContext) {
        Optional<byte[]> bytes = binary && format instanceof MarcMetadataFormat marc
                ? marc.iso2709(recordContext)
                : Optional.of(format.write(recordContext).document());
        if (bytes.isEmpty()) {
            tooLong++;
            terminal.say(TextCleaning.quoted(recordContext.record().code())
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
