package org.sonoteca.server.settings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.repository.publication.CustomSet;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Reads the setting {@code sets} into the lines that {@link CustomSet} takes. */
record SetDefinitions(Path file) {
    private static final Set<String> OWN_KEYS = Set.of("name", "about", CustomSet.WITHIN, CustomSet.TYPE);

    String lines(Node sets) {
        if (sets instanceof ScalarNode scalar && scalar.getValue().isBlank()) {
            return "";
        }
        StringBuilder lines = new StringBuilder();
        entries(sets).forEach((name, set) -> {
            if (!name.matches("[A-Za-z0-9_-]+")) {
                throw wrong(
                        set,
                        TextCleaning.quoted(name)
                                + " cannot be a set's short name. Use ASCII letters, digits, - and _.");
            }
            entries(set)
                    .forEach((key, values) -> lines.append(String.join("\t", name, key, value(key, values)))
                            .append('\n'));
        });
        return lines.toString();
    }

    private Map<String, Node> entries(Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw wrong(node, "Give each set a short name, and indent its conditions under it, as in docs/oai-pmh.md.");
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (NodeTuple line : mapping.getValue()) {
            if (entries.put(text(line.getKeyNode()), line.getValueNode()) != null) {
                throw wrong(
                        line.getKeyNode(), TextCleaning.quoted(text(line.getKeyNode())) + " comes twice. Keep one.");
            }
        }
        return entries;
    }

    private String value(String key, Node values) {
        if (!OWN_KEYS.contains(key)
                && Fields.all().stream()
                        .noneMatch(field -> field.isPublic() && field.name().equals(key))) {
            throw wrong(
                    values,
                    TextCleaning.quoted(key)
                            + " is no public field. Write name, about, within, type, or a field of docs/fields.md.");
        }
        return (values instanceof SequenceNode list ? list.getValue() : List.of(values))
                .stream()
                        .map(this::text)
                        .flatMap(text -> key.equals(CustomSet.WITHIN)
                                ? Stream.of(text.split("\\|")).map(code -> Ids.forCode(code.strip(), taken -> false))
                                : Stream.of(text))
                        .reduce((first, second) -> first + "|" + second)
                        .orElseThrow(() -> wrong(values, "The list is empty. Give a value."));
    }

    private String text(Node node) {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return TextFolding.singleSpaced(TextCleaning.stored(scalar.getValue()));
        }
        throw wrong(node, "Give a value here, or a list such as [one, another].");
    }

    private UsageException wrong(Node node, String message) {
        return new UsageException(
                file + ":" + (node.getStartMark().getLine() + 1) + " sets: " + message + " [setting-wrong]");
    }
}
