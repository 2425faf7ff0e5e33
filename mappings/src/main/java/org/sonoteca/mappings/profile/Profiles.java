package org.sonoteca.mappings.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.vocabularies.ClasspathResource;

/** The profiles that come with Sonoteca, and those in an operator's files. */
public final class Profiles {

    /** Where a header fits two equally well, the first counts. Items come first, as their access is the stricter. */
    private static final List<String> NAMES = List.of("famdt", "nmx", "lais", "telemeta-items", "telemeta-collections");

    /** Other systems' exports. A column that their profiles do not list is guessed, as in any other sheet. */
    private static final List<String> SYSTEMS =
            List.of("atom", "avalon", "collectionbuilder", "contentdm", "dspace", "islandora", "omeka", "paradisec");

    private static final Map<String, Profile> LOADED = new HashMap<>();

    private Profiles() {}

    /** Those that are recognised from a header. */
    public static List<Profile> standards() {
        return NAMES.stream().map(Profiles::builtIn).toList();
    }

    /** Those of other systems' exports, which are recognised where no standard is. */
    public static List<Profile> systems() {
        return SYSTEMS.stream().map(Profiles::builtIn).toList();
    }

    /** Whether the columns that the profile does not list are guessed. */
    public static boolean guesses(Profile profile) {
        return profile.name().equals("common") || SYSTEMS.contains(profile.name());
    }

    /** What the archive stores of a profile: a built-in one's name, or else its text. */
    public static String toRemember(Profile profile) {
        return named(profile.name()).isPresent() ? profile.name() : profile.text();
    }

    /** The reverse of {@link #toRemember}. A profile's shapes only advise, and are not remembered. */
    static Profile remembered(String stored) {
        return named(stored).orElseGet(() -> ProfileFile.read("that was given before", stored, shapes -> ""));
    }

    /** Everyday column names, for a sheet that follows no standard. */
    public static Profile common() {
        return builtIn("common");
    }

    /** @throws UnreadableInputException if it is neither a profile's name nor a sound profile file */
    public static Profile find(String nameOrFile) throws IOException {
        Optional<Profile> known = named(nameOrFile);
        if (known.isPresent()) {
            return known.get();
        }
        Path file = Path.of(nameOrFile);
        if (!Files.isRegularFile(file)) {
            throw new UnreadableInputException(new SourcePosition(nameOrFile, 0), "profile-unknown", choices());
        }
        InputFile source = new InputFile(nameOrFile, file, bytes -> {});
        Charset charset = EncodingDetector.of(
                source, EncodingDetector.marked(source.head()).orElse(UTF_8), guess -> {});
        return ProfileFile.read(
                nameOrFile,
                new String(Files.readAllBytes(file), charset),
                shapes -> Files.readString(file.resolveSibling(shapes)));
    }

    public static List<String> names() {
        return Stream.of(List.of("native"), NAMES, SYSTEMS)
                .flatMap(List::stream)
                .toList();
    }

    public static Optional<Profile> named(String name) {
        return Optional.of(name)
                .filter(known -> NAMES.contains(known)
                        || SYSTEMS.contains(known)
                        || Set.of("common", "telemeta", "native").contains(known))
                .map(Profiles::builtIn);
    }

    /** The keys of the columns that an operator's own profile lists. A built-in profile only guesses. */
    public static Stream<String> chosenColumns(Profile profile) {
        return named(profile.name()).isPresent() ? Stream.empty() : profile.ownColumns().stream();
    }

    static Message choices() {
        return Message.of("mend.profiles", String.join(", ", NAMES) + ", " + String.join(", ", SYSTEMS));
    }

    private static synchronized Profile builtIn(String name) {
        Profile profile = LOADED.get(name);
        if (profile == null) {
            profile = ProfileFile.read(
                    name,
                    ClasspathResource.text(Profiles.class, name + ".yml"),
                    shapes -> ClasspathResource.text(Profiles.class, shapes));
            LOADED.put(name, profile);
        }
        return profile;
    }
}
