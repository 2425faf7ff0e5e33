package org.sonoteca.mappings.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.vocabularies.Fields;

/** A kind of record that an XML file may hold, alone, among others, or inside a response. */
public interface XmlRecordReader {

    /** What a summary calls a file of them. */
    String label();

    boolean isRecord(QName name);

    /** Whether a file that has such an element near its start is of this kind. */
    default boolean isSign(QName name) {
        return isRecord(name);
    }

    /** Whether an element with the name of a record is one. */
    default boolean holdsRecord(XmlElement element) {
        return true;
    }

    /**
     * Reads the file's outermost element, which comes without its content.
     *
     * @return the code of the collection that it describes, if it does
     */
    default Optional<String> readWrapper(XmlElement wrapper, EntryBuilder draft) {
        return Optional.empty();
    }

    /**
     * Reads one record, and finishes the draft.
     *
     * @param envelope what came around it
     */
    void read(XmlElement record, EntryBuilder draft, Envelope envelope);

    /** What an OAI-PMH header adds to a record. */
    record Envelope(ImportEntry.Kind kind, Set<FieldColumn> stated, Optional<String> code) {

        private static final Map<List<Set<FieldColumn>>, Set<FieldColumn>> UNIONS = new ConcurrentHashMap<>();

        public static final Envelope NONE = new Envelope(ImportEntry.Kind.ROW, Set.of(), Optional.empty());

        /** The envelope's code serves a record that has none of its own. */
        public void finish(EntryBuilder draft, Set<FieldColumn> own) {
            code.filter(spare -> !draft.has(Fields.CODE)).ifPresent(spare -> draft.read("header", "code", spare));
            if (!draft.has(Fields.CODE)) {
                draft.makeCode(
                        "",
                        Stream.of("title", "creator", "recorded", "issued", "publisher", "publisher_number", "extent")
                                .flatMap(field -> draft.values().texts(Fields.get(field)).stream())
                                .toList());
            }
            draft.finish(kind, stated.isEmpty() ? own : union(own), Set.of(ShaclValidation.NONE));
        }

        /** One set for all the records of a kind, which the import then recognises without comparing it. */
        private Set<FieldColumn> union(Set<FieldColumn> own) {
            return UNIONS.computeIfAbsent(
                    List.of(own, stated),
                    unused -> Stream.concat(own.stream(), stated.stream()).collect(Collectors.toUnmodifiableSet()));
        }
    }
}
