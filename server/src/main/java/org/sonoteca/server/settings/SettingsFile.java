package org.sonoteca.server.settings;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.repository.ArchiveLocation;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** The file sonoteca.yml. Values are taken as they are typed, so that "no" or "08080" means no more than it says. */
public record SettingsFile(Path path) {

    public static SettingsFile in(Path dataFolder) {
        return new SettingsFile(dataFolder.resolve("sonoteca.yml"));
    }

    /** Writes every setting with its meaning, unless the file exists. */
    public void create() throws IOException {
        if (Files.notExists(path)) {
            ArchiveLocation.createPrivately(path.toAbsolutePath().resolveSibling(""));
            Files.writeString(
                    path,
                    Stream.of(Setting.values())
                            .map(setting -> "\n# " + setting.meaning() + "\n"
                                    + (setting.key() + ": "
                                                    + setting.byDefault().replaceFirst("^#.*", "'$0'"))
                                            .strip() + "\n")
                            .collect(joining("", """
        # Sonoteca's settings. Start the server again after a change.
        # A value other than the default goes before what is chosen at the desk.
        """, "")));
        }
    }

    /** Changes one line, and leaves the others and their comments. */
    public void set(Setting setting, String value) throws IOException {
        create();
        String text;
        try (Reader in = new UnicodeReader(Files.newInputStream(path))) {
            text = IOUtils.toString(in);
        }
        String line = setting.key() + ": '" + value.replace("'", "''") + "'";
        Matcher old = Pattern.compile("(?m)^" + setting.key() + " *:.*").matcher(text);
        Path partial = Files.copy(
                path,
                path.resolveSibling(".sonoteca.yml.partial"),
                StandardCopyOption.REPLACE_EXISTING,
                StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(
                partial, old.find() ? old.replaceFirst(Matcher.quoteReplacement(line)) : text + "\n" + line + "\n");
        Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    }

    Settings applyTo(Settings defaults) throws IOException {
        if (Files.notExists(path)) {
            return defaults;
        }
        Node root = compose();
        if (root == null) {
            return defaults;
        }
        if (!(root instanceof MappingNode mapping)) {
            throw new UsageException(path + ": Write one setting on each line, as in port: 8080. [settings-broken]");
        }
        Settings settings = defaults;
        Set<String> seen = new HashSet<>();
        for (NodeTuple line : mapping.getValue()) {
            String where = path + ":" + (line.getKeyNode().getStartMark().getLine() + 1);
            String key = text(line.getKeyNode(), where);
            Setting setting = Stream.of(Setting.values())
                    .filter(known -> known.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new UsageException(where + ": " + TextCleaning.quoted(key)
                            + " is no setting. There are "
                            + Stream.of(Setting.values()).map(Setting::key).collect(joining(", "))
                            + ". [setting-unknown]"));
            if (!seen.add(key)) {
                throw new UsageException(where + ": " + key + " is set twice. Keep one. [settings-broken]");
            }
            settings = settings.with(
                    setting,
                    setting == Setting.SETS
                            ? new SetDefinitions(path).lines(line.getValueNode())
                            : text(line.getValueNode(), where),
                    where + " " + key);
        }
        return settings;
    }

    private @Nullable Node compose() throws IOException {
        try (Reader in = new UnicodeReader(Files.newInputStream(path))) {
            return new Yaml().compose(in);
        } catch (MarkedYAMLException e) {
            throw new UsageException(path + ":" + (e.getProblemMark().getLine() + 1) + ": This is not YAML ("
                    + e.getProblem() + "). Put quotation marks around a value with a colon. [settings-broken]");
        } catch (YAMLException e) {
            throw new UsageException(path + ": The file is not UTF-8 text. Save it as UTF-8. [settings-broken]");
        }
    }

    private static String text(Node node, String where) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw new UsageException(
                where + ": A setting has one value, not a list. Put quotation marks around it. [settings-broken]");
    }
}
