package org.sonoteca.mappings.input;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.ValueType;

/** Gathers the languages and countries of one file that match no code, so that each field is reported once. */
public final class UnresolvedValues {

    private static final int MOST = 1000;
    private static final int NAMED = 5;

    private final Map<Field, Set<String>> texts = new TreeMap<>();
    private final Map<Field, SourcePosition> first = new HashMap<>();

    public void note(ImportEntry entry) {
        entry.values().values().forEach((field, values) -> {
            if (field.type() == ValueType.LANGUAGE || field.type() == ValueType.COUNTRY) {
                values.stream().filter(value -> !value.isRead()).forEach(value -> {
                    first.putIfAbsent(field, entry.origin());
                    Set<String> known = texts.computeIfAbsent(field, unused -> new LinkedHashSet<>());
                    if (known.size() < MOST) {
                        known.add(TextCleaning.quoted(value.text()));
                    }
                });
            }
        });
    }

    /** Reports what has been noted, and forgets it. */
    public void report(EntrySink sink) {
        texts.forEach((field, unknown) -> sink.report(
                requireNonNull(first.get(field)),
                field.name(),
                Remark.advice(
                        "term-unresolved",
                        unknown.size(),
                        unknown.stream().limit(NAMED).collect(Collectors.joining(", ")))));
        texts.clear();
        first.clear();
    }
}
