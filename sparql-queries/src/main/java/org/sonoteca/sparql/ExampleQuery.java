package org.sonoteca.sparql;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.vocabularies.DataFile;

/** A query from the library of {@code .rq} files, whose first line is its title. */
public record ExampleQuery(String title, String text) {

    private static final List<String> NAMES = List.of("items", "languages", "decade", "area0");

    /** Each with the prefixes that it uses. */
    public static List<ExampleQuery> all(BaseUrl base) {
        return NAMES.stream()
                .map(name -> {
                    String file = DataFile.text(ExampleQuery.class, name + ".rq");
                    String body = file.substring(file.indexOf('\n') + 1);
                    String prefixes = base.prefixes().entrySet().stream()
                            .filter(prefix -> body.contains(" " + prefix.getKey() + ":")
                                    || body.contains("^" + prefix.getKey() + ":"))
                            .map(prefix -> "PREFIX " + prefix.getKey() + ": <" + prefix.getValue() + ">\n")
                            .collect(joining());
                    return new ExampleQuery(file.substring(2, file.indexOf('\n')), prefixes + "\n" + body);
                })
                .toList();
    }
}
