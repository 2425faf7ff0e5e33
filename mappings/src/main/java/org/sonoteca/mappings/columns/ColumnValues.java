package org.sonoteca.mappings.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.Placeholders;

/** What is known of a column's values: how many there are, the first ones, and a hash of each for as long as it may be a key. */
public final class ColumnValues {

    private static final int EXAMPLES = 100;
    private static final int LONGEST_EXAMPLE = 500;
    private static final int LONGEST_KEY = 300;

    private final List<String> examples = new ArrayList<>();
    private int filled;
    private long[] hashes = new long[0];
    private boolean isTracked;
    private int distinct = -1;

    /** @param mayBeKey whether to keep the hashes, which take 8 bytes a row */
    public ColumnValues(boolean mayBeKey) {
        isTracked = mayBeKey;
    }

    /** @param row counted from 0 */
    public void add(int row, String cell) {
        filled++;
        if (examples.size() >= EXAMPLES && !isTracked) {
            return;
        }
        String text = TextCleaning.stored(cell);
        if (Placeholders.isOne(text)) {
            filled--;
            return;
        }
        if (examples.size() < EXAMPLES) {
            examples.add(text.substring(0, Math.min(text.length(), LONGEST_EXAMPLE)));
        }
        if (isTracked && (text.length() > LONGEST_KEY || !EntryBuilder.isCode(text))) {
            isTracked = false;
            hashes = new long[0];
        } else if (isTracked) {
            hashes = row < hashes.length ? hashes : Arrays.copyOf(hashes, row + row / 2 + 16);
            hashes[row] = text.chars()
                            .asLongStream()
                            .reduce(0xcbf29ce484222325L, (hash, next) -> (hash ^ next) * 0x100000001b3L)
                    | Long.MIN_VALUE;
        }
    }

    public int filled() {
        return filled;
    }

    public List<String> examples() {
        return examples;
    }

    /** Whether more than half of the examples are such. */
    public boolean mostly(Predicate<String> such) {
        return 2 * examples.stream().filter(such).count() > examples.size();
    }

    /** Whether each example comes more than three times, on average. */
    public boolean repeatsOften() {
        return 3 * examples.stream().distinct().count() < examples.size();
    }

    public boolean areNumbers() {
        return examples.stream().allMatch(text -> text.matches("\\d+(\\.0)?"));
    }

    /** Whether every value is short enough to be a code. */
    public boolean mayBeKey() {
        return isTracked && filled > 0;
    }

    /** 0 for an empty cell. */
    public long hash(int row) {
        return row < hashes.length ? hashes[row] : 0;
    }

    /** The distinct hashes, in order. */
    public long[] sortedHashes() {
        long[] sorted = Arrays.stream(hashes).filter(hash -> hash != 0).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
    }

    public int distinct() {
        if (distinct < 0) {
            distinct = sortedHashes().length;
        }
        return distinct;
    }
}
