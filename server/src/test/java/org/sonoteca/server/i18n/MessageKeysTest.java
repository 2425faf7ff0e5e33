package org.sonoteca.server.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.MessageWording;
import org.sonoteca.vocabularies.ClasspathResource;

class MessageKeysTest {

    private static final Pattern FIRST_KEY = Pattern.compile(
            "(?:Message\\.of|Remark\\.(?:error|warning|advice)|\\.invalid|\\.unread|\\.forbidden|new MediaException|\\.within)\\(\\s*\"([^\"]*)\"");

    private static String sources() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("project.root")))) {
            for (Path file : files.filter(path -> path.toString().matches(".*src.main.java.*\\.java"))
                    .toList()) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }

    @Test
    void everyKeyInTheCodeHasAPatternAndEveryPatternIsUsed() throws IOException {
        String sources = sources();
        Set<String> keys = MessageWording.COMMANDS.keys();
        Set<String> codes =
                new HashSet<>(keys.stream().map(key -> Message.of(key).code()).toList());
        Stream<String> variants = Pattern.compile("\"([a-z]+-[a-z-]+\\.[a-z0-9-]+)\"")
                .matcher(sources)
                .results()
                .map(found -> found.group(1))
                .filter(key -> codes.contains(Message.of(key).code()));

        assertThat(Stream.concat(variants, FIRST_KEY.matcher(sources).results().map(found -> found.group(1))))
                .hasSizeGreaterThan(200)
                .isSubsetOf(keys);
        assertThat(keys).filteredOn(key -> !sources.contains("\"" + key + "\"")).isEmpty();
        assertThat(Language.ENGLISH.messages().keys()).isEqualTo(keys);
    }

    @Test
    void noPatternLeavesAnArgumentUnfilled() {
        for (String key : MessageWording.COMMANDS.keys()) {
            assertThat(MessageWording.COMMANDS.text(Message.of(key, 1, 2, 3, 4, 5)))
                    .as(key)
                    .doesNotContainPattern("\\{\\d");
        }
    }

    @Test
    void theDeskAndTheCommandsWordOneMessageDifferently() {
        Message message = Message.of("group-not-empty", "C-1", 1200);

        assertThat(MessageWording.COMMANDS.line(message))
                .isEqualTo("C-1 holds 1200 more. Move them, or add --recursive to delete them too. [group-not-empty]");
        assertThat(Language.ENGLISH.messages().line(message))
                .isEqualTo("C-1 holds 1200 more. Move them, or choose to delete them too. [group-not-empty]");
    }

    @Test
    void everyLanguageWordsEveryMessageAndNoneNamesAFlag() {
        for (Language language : Language.ALL) {
            if (!language.equals(Language.ENGLISH)) {
                assertThat(ClasspathResource.properties(Language.class, "messages/" + language.code() + ".properties"))
                        .containsOnlyKeys(MessageWording.COMMANDS.keys());
            }
            for (String key : MessageWording.COMMANDS.keys()) {
                assertThat(language.messages().text(Message.of(key, 1, 2, 3, 4, 5)))
                        .as(language.code() + " " + key)
                        .doesNotContainPattern("\\{\\d|--[a-z]|sonoteca[ .]|docs/");
            }
        }
    }

    @Test
    void aStoredLineIsReadBackAsItsMessage() {
        for (Message message : List.of(
                Message.of("media-corrupt.ffmpeg-failed", "No (such) [stream]"),
                Message.of("picture-too-large", 30_000L, 2L, 20_000L, 100L),
                Message.of("harvest-failed.try-later", Message.of("harvest-failed.status", "500")))) {
            assertThat(MessageWording.COMMANDS.parse(message.toString())).contains(message);
        }
        assertThat(Language.ENGLISH.stored("From an earlier release. [media-corrupt]"))
                .isEqualTo("From an earlier release. [media-corrupt]");
    }
}
