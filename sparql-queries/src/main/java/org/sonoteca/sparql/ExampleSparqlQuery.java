package org.sonoteca.sparql;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.vocabularies.ClasspathResource;

/** A research question from the library of {@code .rq} files. */
public record ExampleSparqlQuery(String name, List<Parameter> parameters, String body) {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^# \\$(\\w+) (\\w+) ?(.*)\n");
    private static final Pattern USE = Pattern.compile("\\$(\\w+)");

    public static final List<ExampleSparqlQuery> ALL =
            ClasspathResource.rows(ExampleSparqlQuery.class, "library/index.txt").stream()
                    .map(row -> read(row.get(0)))
                    .toList();

    /** What a parameter takes. A query's file writes it in small letters. */
    public enum ParameterType {
        TEXT("(?s).{0,1000}"),
        YEAR("\\d{1,4}"),
        NUMBER("-?\\d{1,9}(\\.\\d{1,15})?");

        private final String pattern;

        ParameterType(String pattern) {
            this.pattern = pattern;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A value that the researcher fills in. */
    public record Parameter(String name, ParameterType type, String byDefault) {

        public boolean accepts(String value) {
            return value.matches(type.pattern);
        }

        /** One RDF term, whatever the value. */
        private String term(String value) {
            if (!accepts(value)) {
                throw new IllegalArgumentException(name);
            }
            return type == ParameterType.TEXT
                    ? NodeFmtLib.strNT(NodeFactory.createLiteralString(TextCleaning.legal(value)))
                    : value;
        }
    }

    private static ExampleSparqlQuery read(String name) {
        Matcher declarations =
                DECLARATION.matcher(ClasspathResource.text(ExampleSparqlQuery.class, "library/" + name + ".rq")
                        .replace("\r", ""));
        return new ExampleSparqlQuery(
                name,
                declarations
                        .results()
                        .map(line -> new Parameter(
                                line.group(1),
                                ParameterType.valueOf(line.group(2).toUpperCase(Locale.ROOT)),
                                line.group(3)))
                        .toList(),
                declarations.replaceAll(""));
    }

    public static Optional<ExampleSparqlQuery> named(String name) {
        return ALL.stream().filter(query -> query.name.equals(name)).findFirst();
    }

    /**
     * The query with the prefixes that it uses.
     *
     * @param values each must be one that its parameter accepts. One that is absent has its default.
     */
    public String text(BaseUrl base, Map<String, String> values) {
        Map<String, String> terms = parameters.stream()
                .collect(toMap(
                        Parameter::name,
                        parameter -> parameter.term(values.getOrDefault(parameter.name, parameter.byDefault))));
        return base.prefixes().entrySet().stream()
                        .filter(prefix -> Pattern.compile("\\b" + prefix.getKey() + ":\\w")
                                .matcher(body)
                                .find())
                        .map(prefix -> "PREFIX " + prefix.getKey() + ": <" + prefix.getValue() + ">\n")
                        .collect(joining())
                + "\n"
                + USE.matcher(body)
                        .replaceAll(use -> Matcher.quoteReplacement(requireNonNull(terms.get(use.group(1)))));
    }
}
