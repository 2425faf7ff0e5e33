package org.sonoteca.server.desk.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.media.transcripts.TranscriptReader;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.importing.ExportStateRecorder;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.ledger.Revision;

/** A zip of records and their masters, which another Sonoteca imports as it is. */
final class ZipExport {
    private static final Map<String, String> EXTENSIONS = Map.of(
            "audio/mpeg",
            "mp3",
            "audio/mp4",
            "m4a",
            "video/quicktime",
            "mov",
            "video/x-msvideo",
            "avi",
            "video/x-matroska",
            "mkv",
            "image/jpeg",
            "jpg",
            "application/x-subrip",
            "srt",
            TranscriptReader.ELAN,
            "eaf",
            TranscriptReader.OHMS,
            "xml",
            TranscriptReader.PANGLOSS,
            "xml");

    private ZipExport() {}

    static String extension(String type) {
        return "." + EXTENSIONS.getOrDefault(type, type.replaceFirst(".*/", ""));
    }

    static void write(List<Revision> records, ArchiveLocation home, ExportStateRecorder stamp, OutputStream out)
            throws IOException {

        List<Description> rows = new ArrayList<>();
        // It is closed only when it is whole, so that a zip that was cut short does not open.
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        for (Revision record : records) {
            List<RecordFile> files = new ArrayList<>();
            for (RecordFile file : FileList.of(record.description()).files()) {
                Optional<Path> master = FixityChecker.readable(home.locate(file.path()))
                        .filter(any -> file.source().isRead());
                String entry = "media/" + record.id() + "-" + file.number()
                        + extension(file.source().reading());
                files.add(
                        master.isEmpty()
                                ? file
                                : new RecordFile(file.number(), Value.of(entry), file.details())
                                        .with(FileDetail.ORIGINAL_NAME, file.name()));
                if (master.isPresent()) {
                    zip.putNextEntry(new ZipEntry(entry));
                    Files.copy(master.get(), zip);
                }
            }
            rows.add(new FileList(files).applyTo(record.description()));
        }
        zip.putNextEntry(new ZipEntry("catalogue.csv"));
        SheetWriter.write(rows::forEach, new OutputStreamWriter(stamp.digesting(zip), UTF_8));
        zip.close();
    }
}
