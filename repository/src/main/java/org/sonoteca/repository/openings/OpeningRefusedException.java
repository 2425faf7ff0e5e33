package org.sonoteca.repository.openings;

import java.util.List;

/** A change would have made more public than its author has allowed. Nothing of it is saved. */
public final class OpeningRefusedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Opening> openings;

    OpeningRefusedException(List<Opening> openings) {
        super(
                "Nothing was changed, since this would make more public: " + Opening.named(openings) + ".",
                null,
                false,
                false);
        this.openings = openings;
    }

    public List<Opening> openings() {
        return openings;
    }
}
