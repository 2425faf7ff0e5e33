package org.sonoteca.mappings.profile;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a profile file, which knows its line. Values are taken as they are typed, so "no" is a word. */
record YamlPart(String file, Node node) {

    static YamlPart parse(String file, String text) {
        try {
            Node root = new Yaml().compose(new StringReader(text));
            if (root == null) {
                throw new UnreadableInputException(new SourcePosition(file, 0), "profile-broken.empty");
            }
            return new YamlPart(file, root);
        } catch (YAMLException e) {
            long line = e instanceof MarkedYAMLException marked
                    ? marked.getProblemMark().getLine() + 1L
                    : 0;
            throw new UnreadableInputException(new SourcePosition(file, line), "profile-broken.yaml");
        }
    }

    UnreadableInputException wrong(String key, @Nullable Object... arguments) {
        return new UnreadableInputException(
                new SourcePosition(file, node.getStartMark().getLine() + 1L), key, arguments);
    }

    boolean isText() {
        return node instanceof ScalarNode;
    }

    String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw wrong("profile-broken.one-value");
    }

    /** The text as what it names. */
    <T> T as(Function<String, Optional<T>> reader, Message mend) {
        return reader.apply(text())
                .orElseThrow(() -> wrong("profile-broken.unusable", TextCleaning.quoted(text()), mend));
    }

    /** A list, or one value that stands for a list of one. */
    List<YamlPart> items() {
        return node instanceof SequenceNode list
                ? list.getValue().stream().map(item -> new YamlPart(file, item)).toList()
                : List.of(this);
    }

    /** @param allowed the names that may stand there; empty for any */
    Map<String, YamlPart> pairs(List<String> allowed) {
        Map<String, YamlPart> pairs = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple pair : mapping.getValue()) {
                YamlPart name = new YamlPart(file, pair.getKeyNode());
                if (!allowed.isEmpty() && !allowed.contains(name.text())) {
                    throw name.wrong(
                            "profile-broken.unknown-key", TextCleaning.quoted(name.text()), String.join(", ", allowed));
                }
                if (pairs.put(name.text(), new YamlPart(file, pair.getValueNode())) != null) {
                    throw name.wrong("profile-broken.twice", TextCleaning.quoted(name.text()));
                }
            }
        } else if (!isText() || !text().isEmpty()) {
            throw wrong("profile-broken.pairs");
        }
        return pairs;
    }
}
