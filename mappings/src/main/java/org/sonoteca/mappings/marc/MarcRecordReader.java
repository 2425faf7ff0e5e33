package org.sonoteca.mappings.marc;

import java.util.Set;
import javax.xml.namespace.QName;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;

/** A MARC record of either family as an entry. */
public final class MarcRecordReader implements XmlRecordReader {

    private static final Set<String> NAMESPACES = Set.of(
            "http://www.loc.gov/MARC21/slim",
            "info:lc/xmlns/marcxchange-v1",
            "info:lc/xmlns/marcxchange-v2",
            "http://www.bncf.firenze.sbn.it/unimarc/slim");

    @Override
    public String label() {
        return "MARC in XML";
    }

    @Override
    public boolean isRecord(QName name) {
        return name.getLocalPart().equals("record")
                && (NAMESPACES.contains(name.getNamespaceURI())
                        || name.getNamespaceURI().isEmpty());
    }

    @Override
    public boolean isSign(QName name) {
        return name.getLocalPart().equals("datafield") || name.getLocalPart().equals("leader");
    }

    @Override
    public void read(XmlElement record, EntryBuilder draft, Envelope envelope) {
        describe(MarcRecord.of(record), draft, envelope);
    }

    static void describe(MarcRecord record, EntryBuilder draft, Envelope envelope) {
        MarcSubfieldReader marc = new MarcSubfieldReader(record, draft);
        record.all("001").stream()
                .limit(1)
                .forEach(number -> draft.read("001", "code", String.join("", marc.take(number, " "))));
        if (record.isUnimarc()) {
            UnimarcReader.read(marc);
        } else {
            Marc21Reader.read(marc);
        }
        marc.keepTheRest();
        // Koha marks so a record that its public catalogue hides.
        record.all("942").stream()
                .filter(field -> field.first('n').strip().equals("1"))
                .forEach(field -> draft.keep("942 suppressed", "yes"));
        // Leader/05: the record has been deleted.
        boolean deleted = MarcRecord.at(record.leader(), 5) == 'd';
        new Envelope(deleted ? ImportEntry.Kind.DELETED : envelope.kind(), envelope.stated(), envelope.code())
                .finish(draft, record.isUnimarc() ? UnimarcReader.STATED : Marc21Reader.STATED);
    }
}
