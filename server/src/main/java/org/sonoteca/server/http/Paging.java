package org.sonoteca.server.http;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a list.
 *
 * @param address gives the address of a page, counted from 1
 */
public record Paging(long total, int size, int page, IntFunction<String> address) {

    /** @throws HttpProblemException for what is no page's number */
    public static int asked(@Nullable String number) {
        if (number != null && !number.matches("[1-9]\\d{0,6}")) {
            throw HttpProblemException.notFound();
        }
        return number == null ? 1 : Integer.parseInt(number);
    }

    public long offset() {
        return (page - 1L) * size;
    }

    public int pages() {
        return (int) ((total + size - 1) / size);
    }

    /** The first, the last and those around this one, with a 0 for each gap. */
    public List<Integer> steps() {
        List<Integer> steps = new ArrayList<>();
        IntStream.of(1, page - 2, page - 1, page, page + 1, page + 2, pages())
                .filter(step -> step >= 1 && step <= pages())
                .distinct()
                .sorted()
                .forEach(step -> {
                    if (!steps.isEmpty() && steps.get(steps.size() - 1) < step - 1) {
                        steps.add(0);
                    }
                    steps.add(step);
                });
        return steps;
    }
}
