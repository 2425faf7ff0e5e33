package org.sonoteca.mappings.cells;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.vocabularies.Fields;

/** The ways in which a cell may be written. A profile names one for each column. */
@SuppressWarnings("ImmutableEnumChecker") // The readers have no state, and the lists cannot be changed.
public enum CellSyntax {
    PLAIN(cell -> cell.parts().forEach(cell::read)),
    /** "Surname, Name (role, instrument)". */
    FAMDT_NAMES(FamdtCells::names),
    /** A code from 0 to 3, perhaps with a date and a contact. */
    FAMDT_ACCESS(FamdtCells::access, "opens", "downloadable", "consultation_terms"),
    /** "Date (depositor)". */
    FAMDT_DEPOSIT(FamdtCells::deposit, "acquired"),
    /** "Role: name, name; …". */
    LAIS_NAMES(LaisCells::names),
    /** Terms with commas between them. */
    LAIS_LIST(LaisCells::list),
    /** "Country: town, town. Country: town". */
    LAIS_PLACES(cell -> Stream.of(cell.text().split("[,;:]"))
            .flatMap(part -> IsbdPunctuation.terms(part.strip()).stream())
            .forEach(cell::read)),
    /** A way of acquiring, perhaps followed by from whom. */
    LAIS_ACQUISITION(LaisCells::acquisition, "acquisition_source"),
    /** An element that may end in the punctuation that leads to the next. */
    NMX_ELEMENT(cell -> cell.parts().forEach(part -> cell.read(NmxCells.element(part)))),
    NMX_TITLE(NmxCells::title, "parallel_title"),
    /** A statement of responsibility, whose names become creators. */
    NMX_RESPONSIBILITY(cell -> NmxCells.statements(cell, "creator"), "creator"),
    NMX_CREDITS(cell -> NmxCells.statements(cell, "contributor"), "contributor"),
    NMX_PARTICIPANTS(cell -> NmxCells.statements(cell, "participant"), "participant"),
    /** The place of recording for an unpublished document, and else the place of production. */
    NMX_PLACE(NmxCells::place),
    NMX_SERIES(NmxCells::series, "series_number"),
    NMX_LANGUAGES(NmxCells::languages, "language_note"),
    /** Terms with full stops between them. */
    NMX_TERMS(cell -> IsbdPunctuation.terms(cell.text()).forEach(cell::read)),
    /** A list of tracks, each of which becomes a segment. */
    NMX_CONTENTS(cell -> NmxContentsNote.paragraphs(cell.text()).forEach(cell::read)),
    /** "relators:pht:person:Name". */
    ISLANDORA_AGENTS(IslandoraCells::agents),
    /** "vocabulary:Term". */
    ISLANDORA_TERMS(IslandoraCells::terms),
    /** A moving wall that only a record with public metadata can have. */
    TELEMETA_WALL(TelemetaCells::wall);

    private final Consumer<ProfileCell> reader;
    private final List<String> beside;

    CellSyntax(Consumer<ProfileCell> reader, String... beside) {
        this.reader = reader;
        this.beside = List.of(beside);
    }

    public void read(ProfileCell cell) {
        reader.accept(cell);
    }

    /** The other fields that a column of this syntax may fill. */
    public Stream<FieldColumn> beside() {
        return beside.stream().map(name -> new FieldColumn(Fields.get(name), ""));
    }

    /** Whether it needs what the row's other cells say. */
    public boolean isReadLast() {
        return this == NMX_PLACE || this == TELEMETA_WALL;
    }
}
