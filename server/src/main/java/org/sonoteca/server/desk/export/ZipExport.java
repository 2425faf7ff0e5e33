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
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.MediaFile;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.media.transcripts.TranscriptReader;
import org.sonoteca.repository.importing.ExportStateRecorder;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;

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
            "eaf");

    private ZipExport() {}

    static String extension(String type) {
        return "." + EXTENSIONS.getOrDefault(type, type.replaceFirst(".*/", ""));
    }

    static void write(List<Revision> records, ExportStateRecorder stamp, OutputStream out) throws IOException {

        List<Description> rows = new ArrayList<>();
        // It is closed only when it is whole, so that a zip that was cut short does not open.
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        for (Revision record : records) {
            List<Value> files = new ArrayList<>();
            for (Value file : record.description().all(Fields.MEDIA)) {
                boolean isHere =
                        file.isRead() && !MediaFile.isRemote(file.text()) && Files.isRegularFile(Path.of(file.text()));
                files.add(
                        isHere
                                ? Value.of(
                                        "media/" + record.id() + "-" + (files.size() + 1) + extension(file.reading()))
                                : file);
                if (isHere) {
                    zip.putNextEntry(new ZipEntry(files.get(files.size() - 1).text()));
                    Files.copy(Path.of(file.text()), zip);
                }
            }
            rows.add(record.description().with(Fields.MEDIA, files));
        }
        zip.putNextEntry(new ZipEntry("catalogue.csv"));
        SheetWriter.write(rows::forEach, new OutputStreamWriter(stamp.digesting(zip), UTF_8));
        zip.close();
    }
}
