package org.sonoteca.mappings.marc;

import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlRecordReader;
import org.sonoteca.vocabularies.Field;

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

    /** Leader/06. The two families agree that these letters stand for holdings, authorities and classifications. */
    private static boolean isBibliographic(MarcRecord record) {
        return "quvwxyz".indexOf(MarcRecord.at(record.leader(), 6)) < 0;
    }

    /** A holdings record describes a copy. Its 506 may restrict the recording that its 004 names. */
    private static void passOver(MarcRecord record, EntryBuilder draft) {
        draft.report("", Remark.warning("record-skipped"));
        Optional<String> restriction = record.all("506").stream()
                .filter(field -> !Marc21Reader.statesNoRestriction(field))
                .map(field -> String.join(" ", field.texts("af")))
                .findFirst();
        if (restriction.isPresent()
                && EntryBuilder.isCode(record.first("004", ' ').strip())
                && MarcRecord.at(record.leader(), 5) != 'd') {
            draft.read("004", "code", record.first("004", ' '));
            draft.withhold("Holdings 506", restriction.get());
            draft.finish(
                    ImportEntry.Kind.RESTRICTION,
                    Set.of(new FieldColumn(Field.unmapped("Holdings 506"), "")),
                    Set.of());
        }
    }

    static void describe(MarcRecord record, EntryBuilder draft, Envelope envelope) {
        if (!isBibliographic(record)) {
            passOver(record, draft);
            return;
        }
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
