package org.sonoteca.oai.client;

import java.util.HashSet;
import java.util.Set;
import org.sonoteca.catalogue.Ids;

/** What the pages of one list have shown of whether it is whole. */
final class ListProgress {
    private static final int MOST_REPEATS = 10;

    private final Set<String> pages = new HashSet<>();
    private long received;
    private long size = -1;
    private int repeats;
    private boolean hasUnknownRecord;

    /** Returns whether an earlier page had the same records. */
    boolean add(HarvestedOaiPage page) {
        size = page.listSize().orElse(size);
        hasUnknownRecord |= page.dropped().contains("");
        boolean isRepeat = !page.headers().isEmpty()
                && !pages.add(Ids.digest(page.headers().toString()));
        repeats += isRepeat ? 1 : 0;
        received += isRepeat ? 0 : page.headers().size() + page.dropped().size();
        return isRepeat;
    }

    boolean seemsEndless() {
        return repeats >= MOST_REPEATS;
    }

    /** @param seen how many records the run has met, with those from before it was cut short */
    boolean hasReachedItsSize(long seen) {
        return size >= 0 && Math.max(received, seen) >= size;
    }

    /** Whether a record that it lacks is certainly gone from the repository. */
    boolean isWhole(long seen) {
        return !hasUnknownRecord && (size >= 0 ? hasReachedItsSize(seen) : repeats == 0);
    }
}
