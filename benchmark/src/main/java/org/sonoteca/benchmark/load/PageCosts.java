package org.sonoteca.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sonoteca.benchmark.catalogue.InventedCatalogue;
import org.sonoteca.benchmark.catalogue.InventedWords;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;

/**
 * What a visitor waits for, in seconds. Each search is spelt in a new way, so that no cache answers it.
 *
 * @param search the median of 200 words, drawn as often as the catalogue has them
 * @param widestSearch for the commonest word, which most records have
 * @param repeatedSearch the same, spelt as before
 */
record PageCosts(
        double search,
        double widestSearch,
        double repeatedSearch,
        double record,
        double group,
        double home,
        double browse) {

    static PageCosts of(SonotecaUnderTest product) throws Exception {
        InventedWords text = InventedCatalogue.vocabulary();
        Random random = new Random(1);
        List<String> words = Stream.generate(() -> text.word(random)).limit(200).toList();
        String widest = search(product, text.name(0));
        Timing.require(
                HttpFetcher.text(search(product, respelt(text.name(0), random))).contains("<mark>")
                        && HttpFetcher.text(widest).contains("&amp;genre="),
                "The search has no highlights or no facets.");
        List<String> records = random.ints(200, 1, product.records() / 20)
                .mapToObj(i -> product.url("/records/" + InventedCatalogue.LARGE + "-" + i))
                .toList();
        return new PageCosts(
                typical(words, 4, word -> search(product, respelt(word, random))),
                typical(List.of(text.name(0)), 10, word -> search(product, respelt(word, random))),
                typical(List.of(widest), 10, url -> url),
                typical(records, 20, url -> url),
                typical(List.of(product.url("/records/" + InventedCatalogue.SMALL)), 300, url -> url),
                typical(List.of(product.url("/")), 300, url -> url),
                typical(List.of(product.url("/browse")), 300, url -> url));
    }

    private static String search(SonotecaUnderTest product, String word) {
        return product.url("/search?q=" + URLEncoder.encode(word, UTF_8));
    }

    /** Punctuation is no part of a word. */
    private static String respelt(String word, Random random) {
        return random.ints(12, 0, 3)
                .mapToObj(sign -> ",.;".substring(sign, sign + 1))
                .collect(joining("", word, ""));
    }

    private static double typical(List<String> subjects, int warmingRounds, UnaryOperator<String> address)
            throws Exception {
        List<Double> times = new ArrayList<>();
        for (String subject : Collections.nCopies(warmingRounds, subjects).stream()
                .flatMap(List::stream)
                .toList()) {
            HttpFetcher.get(address.apply(subject));
        }
        for (int i = 0; i < 200; i++) {
            String url = address.apply(subjects.get(i % subjects.size()));
            times.add(Timing.seconds(() -> HttpFetcher.get(url)));
        }
        return Timing.median(times);
    }
}
