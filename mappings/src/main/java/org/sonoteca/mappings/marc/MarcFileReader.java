package org.sonoteca.mappings.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.marc4j.MarcStreamReader;
import org.marc4j.Mrk8StreamReader;
import org.marc4j.converter.CharConverter;
import org.marc4j.converter.impl.AnselToUnicode;
import org.marc4j.converter.impl.Iso5426ToUnicode;
import org.marc4j.marc.Record;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.xml.XmlRecordReader;

/** ISO 2709 and MarcEdit's text. Each record is parsed alone, so a damaged one keeps out no other. */
public final class MarcFileReader implements CatalogueFormatReader {

    /** ISO 2709 has five digits for the length of a record. */
    private static final int LONGEST_BINARY = 99_999;

    private static final int LONGEST_TEXT = 16_000_000;
    private static final int TERMINATOR = 0x1D;
    private static final Pattern LEADER =
            Pattern.compile("(?s)(?:\u00ef\u00bb\u00bf)?\\s*\\d{5}[a-z ]{2}.{5}\\d{5}.{7}\\d{12}");

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        Set<String> dialects = new TreeSet<>();
        BiConsumer<Long, Function<EntryBuilder, MarcRecord>> each = (place, parser) -> {
            EntryBuilder draft = new EntryBuilder(source.at(place), entrySink);
            parse(draft, parser).ifPresent(record -> {
                dialects.add(record.isUnimarc() ? "UNIMARC" : "MARC 21");
                MarcRecordReader.describe(record, draft, XmlRecordReader.Envelope.NONE);
            });
        };
        if (LEADER.matcher(new String(source.head(), ISO_8859_1)).lookingAt()) {
            readBinary(source, each);
        } else if (source.start().startsWith("=LDR ")) {
            readText(source, entrySink, each);
        } else {
            return Optional.empty();
        }
        return Optional.of(dialects.isEmpty() ? "MARC" : String.join(" and ", dialects));
    }

    private static Optional<MarcRecord> parse(EntryBuilder draft, Function<EntryBuilder, MarcRecord> parser) {
        try {
            return Optional.of(parser.apply(draft));
        } catch (RuntimeException e) {
            // marc4j answers damage with any kind of exception.
            draft.report("", Remark.error("marc-broken"));
            draft.reject();
            return Optional.empty();
        }
    }

    private static void readBinary(InputFile source, BiConsumer<Long, Function<EntryBuilder, MarcRecord>> each)
            throws IOException {
        try (InputStream in = new BufferedInputStream(source.openCounted())) {
            ByteArrayOutputStream record = new ByteArrayOutputStream();
            long number = 1;
            for (int next = in.read(); next >= 0; next = in.read()) {
                // Some programs put a line break, a byte-order mark or an end-of-file mark between records.
                if (record.size() > 0 || (next > ' ' && next < 0x7F)) {
                    record.write(next);
                }
                if (record.size() > LONGEST_BINARY) {
                    throw new UnreadableInputException(source.at(number), "record-too-large.iso-2709");
                }
                if (next == TERMINATOR && record.size() > 0) {
                    each.accept(number++, draft -> binary(record.toByteArray(), draft));
                    record.reset();
                }
            }
            if (record.size() > 0) {
                each.accept(number, draft -> binary(record.toByteArray(), draft));
            }
        }
    }

    /**
     * Leaders often misstate the encoding, and MARC-8 with accents is almost never valid UTF-8, so the bytes decide.
     */
    private static MarcRecord binary(byte[] bytes, EntryBuilder draft) {
        String raw = new String(bytes, ISO_8859_1);
        boolean isUtf8 = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes)
                && (bytes[9] == 'a' || raw.indexOf(0x1B) < 0);
        Record record = new MarcStreamReader(new ByteArrayInputStream(bytes), "ISO8859_1").next();
        if (record.getLeader().getRecordLength() != bytes.length) {
            throw new IllegalArgumentException("The terminator of a record is missing");
        }
        if (isUtf8) {
            return MarcRecord.of(record, text -> new String(text.getBytes(ISO_8859_1), UTF_8));
        }
        boolean unimarc = MarcRecord.of(record, text -> text).isUnimarc();
        if (bytes[9] == 'a' && !unimarc) {
            draft.report("", Remark.warning("encoding-guessed.marc8"));
        }
        Consumer<String> doubt = problem -> draft.report("", Remark.warning("encoding-guessed.not-marc8"));
        CharConverter converter = unimarc ? new Iso5426ToUnicode() : ansel(doubt);
        return MarcRecord.of(record, converter::convert);
    }

    private static CharConverter ansel(Consumer<String> doubt) {
        AtomicBoolean told = new AtomicBoolean();
        AnselToUnicode converter = new AnselToUnicode((severity, message) -> {
            if (!told.getAndSet(true)) {
                doubt.accept(message);
            }
        });
        converter.setTranslateNCR(true);
        return converter;
    }

    private static void readText(
            InputFile source, EntrySink entrySink, BiConsumer<Long, Function<EntryBuilder, MarcRecord>> each)
            throws IOException {
        Charset charset = EncodingDetector.of(
                source, EncodingDetector.marked(source.head()).orElseThrow(), entrySink.diagnostics());
        try (LineNumberReader lines = new LineNumberReader(new InputStreamReader(source.openCounted(), charset))) {
            StringBuilder record = new StringBuilder();
            long start = 1;
            for (String read = lines.readLine(); read != null; read = lines.readLine()) {
                String line = read.replace("\ufeff", "").stripLeading();
                if (line.startsWith("=LDR")) {
                    if (record.length() > 0) {
                        each.accept(start, draft -> text(record));
                    }
                    record.setLength(0);
                    record.append(line.replace('\\', ' '));
                    start = lines.getLineNumber();
                } else if (!line.isEmpty()) {
                    // An editor may have wrapped a long field.
                    record.append(line.startsWith("=") ? '\n' : ' ').append(line);
                }
                if (record.length() > LONGEST_TEXT) {
                    throw new UnreadableInputException(source.at(start), "record-too-large.marc");
                }
            }
            each.accept(start, draft -> text(record));
        }
    }

    /** The reader takes whatever follows the indicators for a dollar sign, and would lose a letter that stood there. */
    private static MarcRecord text(StringBuilder record) {
        String lines = record.toString()
                .replaceAll("(?m)^(=(?!00|LDR)...  ..)(?!\\$)", "$1\\$a")
                .replaceAll("[\\u0085\\u2028\\u2029]", " ");
        return MarcRecord.of(
                new Mrk8StreamReader(new ByteArrayInputStream(lines.getBytes(UTF_8)), true).next(), text -> text);
    }
}
