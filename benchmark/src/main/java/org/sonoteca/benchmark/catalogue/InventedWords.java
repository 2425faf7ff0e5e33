package org.sonoteca.benchmark.catalogue;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Invented words, a few of which are common and most rare, as in real text. */
public final class InventedWords {
    private static final List<String> SYLLABLES = List.of(
            ("ka ma ri to lu ne sa wa pi ru chi qui lla ña que ben dou gor tan mi sol ver é lé ço ya ho zu an el "
                            + "ti ko ba de fa gu ja mon nor pe ró su tra vi")
                    .split(" "));

    private final List<String> words;

    public InventedWords(Random random, int size) {
        Set<String> distinct = new LinkedHashSet<>();
        while (distinct.size() < size) {
            StringBuilder word = new StringBuilder();
            for (int left = 2 + random.nextInt(3); left > 0; left--) {
                word.append(SYLLABLES.get(random.nextInt(SYLLABLES.size())));
            }
            distinct.add(word.toString());
        }
        words = List.copyOf(distinct);
    }

    /** By Zipf's law: the nth word is drawn about 1/n as often as the first. */
    public String word(Random random) {
        return words.get((int) Math.pow(words.size() + 1, random.nextDouble()) - 1);
    }

    public String name(int number) {
        return capital(words.get(number % words.size()));
    }

    public String phrase(Random random, int fewest, int most) {
        return capital(Stream.generate(() -> word(random))
                .limit(fewest + (long) random.nextInt(most - fewest + 1))
                .collect(joining(" ")));
    }

    private static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
