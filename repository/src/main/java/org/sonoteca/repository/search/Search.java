package org.sonoteca.repository.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.values.Edtf;

/**
 * What is looked for. A record must meet every part. A text that is absent is empty.
 *
 * @param text as it was typed
 * @param recorded the record's date may fall in it
 * @param within the id of a record that holds it, at any depth
 */
public record Search(
        String text,
        Map<Criterion, String> criteria,
        List<Choice> choices,
        Optional<Edtf> recorded,
        Optional<Edtf> issued,
        String within) {
    public static final Search ALL = of("");

    /** A value of a facet. */
    public record Choice(Facet facet, String value) {}

    public static Search of(String text) {
        return new Search(text, Map.of(), List.of(), Optional.empty(), Optional.empty(), "");
    }

    public Search with(Facet facet, String value) {
        return new Search(
                text,
                criteria,
                Stream.concat(choices.stream(), Stream.of(new Choice(facet, value)))
                        .toList(),
                recorded,
                issued,
                within);
    }

    public Search inside(String id) {
        return new Search(text, criteria, choices, recorded, issued, id);
    }

    Search reworded(String other) {
        return new Search(other, criteria, choices, recorded, issued, within);
    }

    public boolean hasWords() {
        return !text.isEmpty() || !criteria.isEmpty();
    }
}
