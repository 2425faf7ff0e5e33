package org.sonoteca.mappings.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.marc4j.MarcException;
import org.marc4j.MarcStreamWriter;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.xml.XmlBuilder;

/** A format of the MARC family, which can be written as XML or as ISO 2709. */
public abstract sealed class MarcMetadataFormat implements MetadataFormat permits Marc21Writer, UnimarcWriter {

    /** A field of ISO 2709 holds 9,999 bytes, and a character takes at most three for each of its UTF-16 units. */
    private static final int LONGEST_TEXT = 3_200;

    abstract MarcRecord record(RecordContext recordContext);

    @Override
    public XmlBuilder write(RecordContext recordContext) {
        MarcRecord record = record(recordContext);
        XmlBuilder root = new XmlBuilder("record")
                .declare("", namespace())
                .schema(namespace(), schema(recordContext.archiveIdentity().base()));
        if (record.isUnimarc()) {
            root.set("format", "UNIMARC").set("type", "Bibliographic");
        }
        root.add("leader", record.leader());
        for (MarcRecord.Tagged field : record.fields()) {
            if (field.indicators().isEmpty()) {
                root.add("controlfield", field.first(' ')).set("tag", field.tag());
            } else {
                XmlBuilder data = root.add("datafield")
                        .set("tag", field.tag())
                        .set("ind1", field.indicators().substring(0, 1))
                        .set("ind2", field.indicators().substring(1));
                field.subfields()
                        .forEach(subfield ->
                                data.add("subfield", subfield.text()).set("code", String.valueOf(subfield.code())));
            }
        }
        return root;
    }

    @Override
    public XmlBuilder wrapper() {
        return new XmlBuilder("collection").declare("", namespace());
    }

    /** In UTF-8. A note that is too long for one field goes on in the next. Empty if the record is too long for the format. */
    public Optional<byte[]> iso2709(RecordContext recordContext) {
        MarcRecord record = record(recordContext);
        MarcFactory factory = MarcFactory.newInstance();
        Record binary = factory.newRecord(record.leader());
        for (MarcRecord.Tagged field : record.fields()) {
            if (field.indicators().isEmpty()) {
                binary.addVariableField(factory.newControlField(field.tag(), field.first(' ')));
                continue;
            }
            for (List<MarcRecord.Subfield> subfields : pieces(field)) {
                DataField data = factory.newDataField(
                        field.tag(),
                        field.indicators().charAt(0),
                        field.indicators().charAt(1));
                subfields.forEach(subfield -> data.addSubfield(factory.newSubfield(subfield.code(), subfield.text())));
                binary.addVariableField(data);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            MarcStreamWriter writer = new MarcStreamWriter(bytes, "UTF-8");
            writer.write(binary);
            writer.close();
        } catch (MarcException tooLong) {
            return Optional.empty();
        }
        // marc4j marks UTF-8 in the leader, where UNIMARC has a blank.
        byte[] written = bytes.toByteArray();
        written[9] = (byte) record.leader().charAt(9);
        return Optional.of(written);
    }

    private static List<List<MarcRecord.Subfield>> pieces(MarcRecord.Tagged field) {
        if (field.subfields().size() > 1 || field.written().getBytes(UTF_8).length < 3 * LONGEST_TEXT) {
            return List.of(field.subfields());
        }
        MarcRecord.Subfield only = field.subfields().get(0);
        return Pattern.compile(".{1," + LONGEST_TEXT * 3 / 4 + "}(?: |$)|.{1," + LONGEST_TEXT * 3 / 4 + "}")
                .matcher(only.text())
                .results()
                .map(piece -> List.of(
                        new MarcRecord.Subfield(only.code(), piece.group().strip())))
                .toList();
    }
}
