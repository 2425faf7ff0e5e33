package org.sonoteca.repository.openings;

import java.util.List;
import java.util.Optional;

/**
 * What the author of a change has allowed it to make more public.
 *
 * @param allowsSideEffects whether it may also open what nobody typed
 * @param confirmed for an author who is asked first: the {@link Opening#digest} of what they have agreed to
 */
public record OpeningPolicy(boolean allowsSideEffects, Optional<String> confirmed) {

    /** What was typed takes effect, and the rest is held back. */
    public static final OpeningPolicy AS_TYPED = new OpeningPolicy(false, Optional.empty());

    public static final OpeningPolicy REOPEN = new OpeningPolicy(true, Optional.empty());

    public static OpeningPolicy of(boolean reopen) {
        return reopen ? REOPEN : AS_TYPED;
    }

    /** Nothing opens until the author has seen the list, and sent its digest back. */
    public static OpeningPolicy asking(String digest) {
        return new OpeningPolicy(true, Optional.of(digest));
    }

    /** @param isTyped whether the writer has already held back all that nobody typed */
    public void require(List<Opening> openings, boolean isTyped) {
        if (!openings.isEmpty()
                && !confirmed.map(Opening.digest(openings)::equals).orElse(allowsSideEffects || isTyped)) {
            throw new OpeningRefusedException(openings);
        }
    }
}
