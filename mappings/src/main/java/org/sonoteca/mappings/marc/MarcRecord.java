package org.sonoteca.mappings.marc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.marc4j.marc.Record;
import org.sonoteca.mappings.xml.XmlElement;

/** A record, whatever its syntax and encoding were. */
record MarcRecord(String leader, List<Tagged> fields) {

    /** A control field has one subfield, whose code is a space. */
    record Subfield(char code, String text) {}

    record Tagged(String tag, String indicators, List<Subfield> subfields) {

        static Tagged control(String tag, String data) {
            return new Tagged(tag, "", List.of(new Subfield(' ', data)));
        }

        /** The texts under any of these codes, in their order. */
        List<String> texts(String codes) {
            return subfields.stream()
                    .filter(subfield -> codes.indexOf(subfield.code) >= 0)
                    .map(Subfield::text)
                    .toList();
        }

        String first(char code) {
            return texts(String.valueOf(code)).stream().findFirst().orElse("");
        }

        /** As MarcEdit shows it, without the tag. */
        String written() {
            return indicators.replace(' ', '\\')
                    + subfields.stream()
                            .map(subfield -> subfield.code == ' '
                                    ? subfield.text.replace(' ', '\\')
                                    : "$" + subfield.code + subfield.text)
                            .collect(joining());
        }
    }

    static MarcRecord of(Record record, UnaryOperator<String> decoder) {
        return new MarcRecord(
                record.getLeader().marshal(),
                Stream.concat(
                                record.getControlFields().stream()
                                        .map(field -> Tagged.control(field.getTag(), decoder.apply(field.getData()))),
                                record.getDataFields().stream()
                                        .map(field -> new Tagged(
                                                field.getTag(),
                                                "" + field.getIndicator1() + field.getIndicator2(),
                                                field.getSubfields().stream()
                                                        .map(subfield -> new Subfield(
                                                                subfield.getCode(), decoder.apply(subfield.getData())))
                                                        .toList())))
                        .toList());
    }

    /** MARCXML and MarcXchange have the same elements. */
    static MarcRecord of(XmlElement record) {
        List<Tagged> fields = new ArrayList<>();
        for (XmlElement field : record.children()) {
            if (field.name().equals("datafield")) {
                fields.add(new Tagged(
                        field.attribute("tag"),
                        "" + at(field.attribute("ind1"), 0) + at(field.attribute("ind2"), 0),
                        field.children().stream()
                                .map(subfield -> new Subfield(at(subfield.attribute("code") + "?", 0), subfield.text()))
                                .toList()));
            } else if (!field.name().equals("leader")) {
                fields.add(Tagged.control(
                        field.name().equals("controlfield") ? field.attribute("tag") : field.name(), field.text()));
            }
        }
        return new MarcRecord(record.first("leader").map(XmlElement::text).orElse(""), fields);
    }

    List<Tagged> all(String tag) {
        return fields.stream().filter(field -> field.tag.equals(tag)).toList();
    }

    /** The first such subfield of the first such field; empty if there is none. */
    String first(String tag, char code) {
        return all(tag).stream().findFirst().map(field -> field.first(code)).orElse("");
    }

    /** The leader does not tell the two apart, but the title's tag and the coded data do. */
    boolean isUnimarc() {
        return all("245").isEmpty()
                && all("008").isEmpty()
                && (!all("200").isEmpty() || first("100", 'a').matches("(?s)\\d{8}.{20,}"));
    }

    /** A position of coded data; a space past its end. */
    static char at(String data, int position) {
        return position < data.length() ? data.charAt(position) : ' ';
    }

    static String at(String data, int from, int to) {
        return data.substring(Math.min(from, data.length()), Math.min(to, data.length()));
    }
}
