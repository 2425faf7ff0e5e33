package org.sonoteca.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * What a visitor waits for, in seconds. No search with words is answered from a cache.
 *
 * @param search the median of 200 words, drawn as often as the catalogue has them
 * @param widestSearch for the commonest word, which most records have
 */
record PageCosts(double search, double widestSearch, double record, double group) {

    static PageCosts of(SonotecaUnderTest product) throws Exception {
        InventedWords text = InventedCatalogue.vocabulary();
        Random random = new Random(1);
        List<String> searches = Stream.generate(() -> search(product, text.word(random)))
                .limit(200)
                .toList();
        String widest = search(product, text.name(0));
        Timing.require(
                HttpFetcher.text(widest).contains("<mark>")
                        && HttpFetcher.text(widest).contains("&amp;genre="),
                "The search has no highlights or no facets.");
        List<String> records = random.ints(200, 1, product.records() / 20)
                .mapToObj(i -> product.url("/records/" + InventedCatalogue.LARGE + "-" + i))
                .toList();
        return new PageCosts(
                typical(searches, 4),
                Timing.warm(10, 21, () -> HttpFetcher.get(widest)),
                typical(records, 20),
                typical(List.of(product.url("/records/" + InventedCatalogue.SMALL)), 300));
    }

    private static String search(SonotecaUnderTest product, String word) {
        return product.url("/search?q=" + URLEncoder.encode(word, UTF_8));
    }

    private static double typical(List<String> urls, int warmingRounds) throws Exception {
        List<Double> times = new ArrayList<>();
        for (String url : Collections.nCopies(warmingRounds, urls).stream()
                .flatMap(List::stream)
                .toList()) {
            HttpFetcher.get(url);
        }
        for (int i = 0; i < 200; i++) {
            String url = urls.get(i % urls.size());
            times.add(Timing.seconds(() -> HttpFetcher.get(url)));
        }
        return Timing.median(times);
    }
}
