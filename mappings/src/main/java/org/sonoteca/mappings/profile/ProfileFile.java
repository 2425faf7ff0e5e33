package org.sonoteca.mappings.profile;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.sonoteca.vocabularies.Namespaces.son;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.shared.JenaException;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.values.CataloguingStandard;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.cells.CellSyntax;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Reads the YAML of a profile. What it leaves out comes from the profile that it extends. */
final class ProfileFile {

    private static final List<String> KEYS = List.of(
            "label",
            "extends",
            "recognised-by",
            "convention",
            "separator",
            "date-order",
            "empty",
            "columns",
            "above",
            "access",
            "fixed",
            "code-from",
            "code-pattern",
            "shapes");
    private static final Message NO_FIELD = Message.of("mend.see-fields");

    private final Map<String, YamlPart> parts;

    private ProfileFile(Map<String, YamlPart> parts) {
        this.parts = parts;
    }

    /** @param beside gives the text of a file that the profile names */
    static Profile read(String name, String text, IOFunction<String, String> beside) {
        return new ProfileFile(YamlPart.parse(name, text).pairs(KEYS)).profile(name, text, beside);
    }

    private Profile profile(String name, String text, IOFunction<String, String> beside) {
        Profile base = get("extends")
                .map(part -> part.as(Profiles::named, Profiles.choices()))
                .orElse(Profile.BLANK);
        Map<Field, String> fixed = new HashMap<>(base.fixed());
        get("fixed").ifPresent(part -> fixed.putAll(values(part)));
        return new Profile(
                name,
                get("label").map(YamlPart::text).orElse("sheet with the profile " + name),
                text,
                items("recognised-by")
                        .map(part -> Stream.of(part.text().split(" \\+ "))
                                .map(Profile::key)
                                .collect(toSet()))
                        .toList(),
                get("convention")
                        .map(part -> constant(part, CataloguingStandard.values()))
                        .orElse(base.convention()),
                get("separator").map(YamlPart::text).orElse(base.separator()),
                get("date-order")
                        .map(part -> constant(part, DateOrder.values()))
                        .orElse(base.dateOrder()),
                Stream.concat(base.placeholders().stream(), items("empty").map(part -> Profile.phrase(part.text())))
                        .collect(toSet()),
                table("columns", base.columns(), Profile::key, ProfileFile::target),
                table("columns", Map.of(), Profile::key, ProfileFile::target).keySet(),
                table("above", base.above(), Profile::key, part -> part.as(ColumnTarget::column, NO_FIELD)),
                table(
                        "access",
                        base.phrases(),
                        Profile::phrase,
                        part -> part.text().equals("unstated")
                                ? Optional.empty()
                                : Optional.of(part.as(Access::named, Message.of("mend.access-levels")))),
                fixed,
                parts.containsKey("code-from")
                        ? items("code-from")
                                .map(part -> part.as(Fields::importable, NO_FIELD))
                                .toList()
                        : base.codeFrom(),
                validation(base.validation(), beside));
    }

    private Optional<YamlPart> get(String key) {
        return Optional.ofNullable(parts.get(key));
    }

    private Stream<YamlPart> items(String key) {
        return get(key).stream().flatMap(part -> part.items().stream());
    }

    /** " | " stands between several names for one thing. */
    private <T> Map<String, T> table(
            String key, Map<String, T> inherited, UnaryOperator<String> tidy, Function<YamlPart, T> reader) {
        Map<String, T> table = new HashMap<>(inherited);
        get(key).ifPresent(pairs -> pairs.pairs(List.of()).forEach((names, part) -> {
            T meaning = reader.apply(part);
            Stream.concat(Stream.of(names), Stream.of(names.split(" \\| ")))
                    .forEach(name -> table.put(tidy.apply(name), meaning));
        }));
        return table;
    }

    private static ColumnTarget target(YamlPart part) {
        if (part.isText()) {
            return part.as(ColumnTarget::parse, NO_FIELD);
        }
        ProfileFile details = new ProfileFile(part.pairs(List.of("field", "separator", "form", "implies")));
        ColumnTarget plain = details.get("field")
                .orElseThrow(() -> part.wrong("profile-broken.field-missing"))
                .as(ColumnTarget::parse, NO_FIELD);
        return new ColumnTarget(
                plain.choices(),
                plain.part(),
                details.get("separator").map(YamlPart::text),
                details.get("form")
                        .map(form -> constant(form, CellSyntax.values()))
                        .orElse(CellSyntax.PLAIN),
                details.get("implies").map(ProfileFile::values).orElse(Map.of()));
    }

    private static Map<Field, String> values(YamlPart pairs) {
        Map<Field, String> values = new HashMap<>();
        pairs.pairs(List.of())
                .forEach((name, part) -> values.put(
                        Fields.importable(name)
                                .orElseThrow(() ->
                                        part.wrong("profile-broken.no-field", TextCleaning.quoted(name), NO_FIELD)),
                        part.text()));
        return values;
    }

    private static <E extends Enum<E>> E constant(YamlPart part, E[] all) {
        Function<E, String> word =
                constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return part.as(
                typed -> Stream.of(all)
                        .filter(constant -> word.apply(constant).equals(typed))
                        .findFirst(),
                Message.of("mend.choices", Stream.of(all).map(word).collect(joining(", "))));
    }

    private ShaclValidation validation(ShaclValidation inherited, IOFunction<String, String> beside) {
        Graph shapes = GraphMemFactory.createDefaultGraph();
        GraphUtil.addInto(shapes, inherited.graph());
        get("code-pattern").ifPresent(part -> addCodePattern(part, shapes));
        Optional<YamlPart> file = get("shapes");
        try {
            if (file.isPresent()) {
                RDFParser.fromString(beside.apply(file.get().text()), Lang.TURTLE)
                        .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
                        .parse(shapes);
            }
            return new ShaclValidation(shapes);
        } catch (IOException | JenaException | IllegalArgumentException e) {
            throw file.orElseThrow(() -> new IllegalStateException(e)).wrong("profile-broken.shapes", e.getMessage());
        }
    }

    private static void addCodePattern(YamlPart part, Graph shapes) {
        String pattern = "^(?:" + part.text() + ")$";
        try {
            pattern = Pattern.compile(pattern).pattern();
        } catch (PatternSyntaxException e) {
            throw part.wrong("profile-broken.pattern", e.getDescription());
        }
        Node shape = NodeFactory.createBlankNode();
        Node code = NodeFactory.createURI(Fields.CODE.uri());
        Map.of(
                        SHACL.targetSubjectsOf,
                        code,
                        SHACL.path,
                        code,
                        SHACL.pattern,
                        NodeFactory.createLiteralString(pattern),
                        SHACL.message,
                        NodeFactory.createLiteralString("does not follow the profile's code-pattern. Check the code."),
                        son("diagnostic"),
                        NodeFactory.createLiteralString("code-pattern"))
                .forEach((property, value) -> shapes.add(shape, property, value));
    }
}
