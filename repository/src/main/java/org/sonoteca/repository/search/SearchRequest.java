package org.sonoteca.repository.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;

/**
 * What is looked for. A record must meet every part. A text that is absent is empty.
 *
 * @param text as it was typed
 * @param recorded the record's date may fall in it
 * @param within the id of a record that holds it, at any depth
 */
public record SearchRequest(
        String text,
        Map<SearchFieldGroup, String> criteria,
        List<Choice> choices,
        Optional<Edtf> recorded,
        Optional<Edtf> issued,
        String within) {
    public static final SearchRequest ALL = of("");

    /** A value of a facet. */
    public record Choice(Facet facet, String value) {}

    public static SearchRequest of(String text) {
        return new SearchRequest(text, Map.of(), List.of(), Optional.empty(), Optional.empty(), "");
    }

    public SearchRequest with(Facet facet, String value) {
        return new SearchRequest(
                text,
                criteria,
                Stream.concat(choices.stream(), Stream.of(new Choice(facet, value)))
                        .toList(),
                recorded,
                issued,
                within);
    }

    public SearchRequest inside(String id) {
        return new SearchRequest(text, criteria, choices, recorded, issued, id);
    }

    SearchRequest reworded(String other) {
        return new SearchRequest(other, criteria, choices, recorded, issued, within);
    }

    public boolean hasWords() {
        return !text.isEmpty() || !criteria.isEmpty();
    }
}
