package org.sonoteca.sparql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultCacheTest {
    private static final ResultCache.Result RESULT = new ResultCache.Result("text/csv", new byte[1000]);

    private final ResultCache cache = new ResultCache(3000);

    private void ask(String version, String key) {
        if (cache.find(version, key).isEmpty()) {
            cache.keep(version, key, RESULT);
        }
    }

    @Test
    void itHoldsNoMoreThanItsCapacity() {
        Stream.of("a", "b", "a", "c").forEach(key -> ask("1", key));

        assertThat(Stream.of("a", "b", "c").filter(key -> cache.find("1", key).isPresent()))
                .hasSize(2);
    }

    @Test
    void aChangeDropsEverythingEvenAResultThatComesLate() {
        ask("1", "a");
        ask("2", "b");
        cache.keep("1", "a", RESULT);

        assertThat(cache.find("2", "a")).isEmpty();
    }

    @Test
    void aQueryThatVariesHasNoKey() {
        assertThat(Stream.of("SELECT (RAND () AS ?r) {}", "ASK { FILTER (now() > 1) }")
                        .flatMap(query -> ResultCache.key(query, "").stream()))
                .isEmpty();
        assertThat(ResultCache.key("ASK { ?s foaf:knows ?o }", "text/csv"))
                .isPresent()
                .isNotEqualTo(ResultCache.key("ASK { ?s foaf:knows ?o }", "*/*"));
    }
}
