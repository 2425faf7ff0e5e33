package org.sonoteca.repository.importing;

import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;

/** The level of a record that states none. */
final class LevelInference {

    private LevelInference() {}

    static boolean looksLikeSegment(Description record) {
        return record.has(Fields.LEVEL)
                ? record.level() == Level.SEGMENT
                : record.has(Fields.START) || record.has(Fields.END);
    }

    /** A span of an item is a segment, and what holds records is a collection. A known record keeps its level. */
    static Value infer(Description record, Description known, boolean holdsRecords, boolean isInItem) {
        boolean collection = holdsRecords
                || record.readings(Fields.RESOURCE_TYPE)
                        .contains(Scheme.DCMI_TYPE.term("Collection").uri());
        Level level = collection && !isInItem
                ? Level.COLLECTION
                : isInItem && looksLikeSegment(record) ? Level.SEGMENT : Level.ITEM;
        return known.first(Fields.LEVEL).orElseGet(() -> Value.of(level.word()).withReading(level.word()));
    }
}
