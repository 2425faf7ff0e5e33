package org.sonoteca.mappings.ead;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlStream;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Reads a finding aid as a stream: a record for the whole, and one for each component, each inside its parent. */
public final class EadReader implements CatalogueFormatReader {

    private static final Pattern UNIT = Pattern.compile("archdesc|c|c0[1-9]|c1[0-2]");
    private static final Set<String> NAMESPACES = Set.of(
            "",
            "urn:isbn:1-931666-22-9",
            "http://ead3.archivists.org/schema/",
            "http://ead3.archivists.org/schema/undeprecated/");
    private static final Set<String> GROUPS =
            Set.of("collection", "fonds", "class", "recordgrp", "series", "subfonds", "subgrp", "subseries");

    /** The units of one file that are open. A unit is known by its list of children, which stays one object. */
    private static final class Units {

        final IdentityHashMap<List<XmlElement>, String> codes = new IdentityHashMap<>();
        final Set<String> given = new HashSet<>();
    }

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        List<XmlElement> first = XmlStream.firstTags(source).stream()
                .filter(tag -> NAMESPACES.contains(tag.namespace()))
                .toList();
        boolean isEad3 = first.size() > 1
                && first.get(0).name().equals("ead")
                && first.get(1).name().equals("control");
        if (!isEad3 && first.stream().noneMatch(tag -> tag.name().equals("eadheader"))) {
            return Optional.empty();
        }
        Units units = new Units();
        XmlStream.forEachNested(
                source,
                name -> name.getLocalPart().equals("ead")
                        || UNIT.matcher(name.getLocalPart()).matches(),
                path -> {
                    XmlElement element = path.get(path.size() - 1);
                    if (isUnit(element)) {
                        unit(path, units, new EntryBuilder(source.at(element.line()), entrySink));
                    } else if (!element.textWith(child -> "").isBlank()) {
                        entrySink.report(
                                source.at(element.line()),
                                "ead",
                                Remark.advice("text-stray")
                                        .about(TextFolding.singleSpaced(element.textWith(child -> " "))));
                    }
                });
        return Optional.of(isEad3 ? "EAD3" : "EAD 2002");
    }

    private static boolean isUnit(XmlElement element) {
        return UNIT.matcher(element.name()).matches();
    }

    /**
     * A unit is handed over after everything inside it. So a unit that has been given a code already must hold other
     * units.
     */
    private static void unit(List<XmlElement> path, Units units, EntryBuilder draft) {
        XmlElement unit = path.get(path.size() - 1);
        boolean holdsUnits = units.codes.containsKey(unit.children());
        List<XmlElement> chain = path.stream().filter(EadReader::isUnit).toList();
        List<String> codes = new ArrayList<>();
        chain.forEach(open -> codes.add(
                units.codes.computeIfAbsent(open.children(), unused -> code(open, path.get(0), codes, units.given))));
        units.codes.remove(unit.children());

        draft.read("unitid", "code", codes.get(codes.size() - 1));
        draft.read("", "parent", codes.size() > 1 ? codes.get(codes.size() - 2) : "");
        draft.read("level", "level", level(chain, holdsUnits).word());
        if (path.stream().anyMatch(EadUnitReader::isInternal)) {
            draft.add("audience", Fields.ACCESS, Access.CLOSED.value());
        }
        EadUnitReader.read(unit, draft);
        if (chain.size() == 1) {
            path.get(0).children().forEach(front -> draft.keep(front.name(), EadUnitReader.allText(front)));
        }
        draft.finish(ImportEntry.Kind.ROW, EadUnitReader.STATED, Set.of(ShaclValidation.NONE));
    }

    private static Level level(List<XmlElement> chain, boolean holdsUnits) {
        String stated = chain.get(chain.size() - 1).attribute("level");
        if (chain.stream().anyMatch(unit -> unit.attribute("level").equals("item"))) {
            return Level.ITEM;
        }
        if (chain.size() == 1) {
            return Set.of("fonds", "recordgrp").contains(stated) ? Level.FONDS : Level.COLLECTION;
        }
        return holdsUnits || GROUPS.contains(stated) ? Level.COLLECTION : Level.ITEM;
    }

    /** A component's own number is often unique only in its finding aid, so the whole's code goes before it. */
    private static String code(XmlElement unit, XmlElement ead, List<String> above, Set<String> given) {
        String number = EadUnitReader.inDid(unit, "unitid").findFirst().orElse("");
        String words = Stream.of("unittitle", "unitdate")
                .flatMap(name -> EadUnitReader.inDid(unit, name))
                .collect(joining("\n"));
        if (above.isEmpty()) {
            String eadid = ead.first("eadheader")
                    .map(header -> header.text("eadid"))
                    .or(() -> ead.first("control").map(control -> control.text("recordid")))
                    .orElse("");
            String code = Stream.of(number, eadid, Ids.forName(words))
                    .filter(EntryBuilder::isCode)
                    .findFirst()
                    .orElseThrow();
            given.add(code);
            return code;
        }
        String whole = above.get(0);
        String digest = whole + "-"
                + Ids.digest(above.get(above.size() - 1) + "\n" + words).substring(0, 10);
        return Stream.concat(
                        Stream.of(number, unit.attribute("id"))
                                .filter(own -> !own.isEmpty())
                                .map(own -> own.startsWith(whole) ? own : whole + "-" + own),
                        Stream.iterate(1, repeat -> repeat + 1)
                                .map(repeat -> repeat == 1 ? digest : digest + "-" + repeat))
                .filter(given::add)
                .findFirst()
                .orElseThrow();
    }
}
