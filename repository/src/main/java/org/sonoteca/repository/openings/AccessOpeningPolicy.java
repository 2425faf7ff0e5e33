package org.sonoteca.repository.openings;

import java.util.List;
import java.util.Optional;

/**
 * What the author of a change has allowed it to make more public.
 *
 * @param allowsSideEffects whether it may also open what nobody typed
 * @param confirmed for an author who is asked first: the {@link AccessOpening#digest} of what they have agreed to
 */
public record AccessOpeningPolicy(boolean allowsSideEffects, Optional<String> confirmed) {

    /** What was typed takes effect, and the rest is held back. */
    public static final AccessOpeningPolicy AS_TYPED = new AccessOpeningPolicy(false, Optional.empty());

    public static final AccessOpeningPolicy REOPEN = new AccessOpeningPolicy(true, Optional.empty());

    public static AccessOpeningPolicy of(boolean reopen) {
        return reopen ? REOPEN : AS_TYPED;
    }

    /** Nothing opens until the author has seen the list, and sent its digest back. */
    public static AccessOpeningPolicy asking(String digest) {
        return new AccessOpeningPolicy(true, Optional.of(digest));
    }

    /** @param isTyped whether the writer has already held back all that nobody typed */
    public void require(List<AccessOpening> openings, boolean isTyped) {
        if (!openings.isEmpty()
                && !confirmed
                        .map(AccessOpening.digest(openings)::equals)
                        .orElse(allowsSideEffects
                                || (isTyped
                                        && openings.stream()
                                                .noneMatch(opening ->
                                                        opening.kind() == AccessOpening.Kind.PASSAGE_LOST)))) {
            throw new AccessOpeningRefusedException(openings);
        }
    }
}
