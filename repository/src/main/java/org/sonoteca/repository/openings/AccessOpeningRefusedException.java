package org.sonoteca.repository.openings;

import java.util.List;

/** A change would have made more public than its author has allowed. Nothing of it is saved. */
public final class AccessOpeningRefusedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<AccessOpening> openings;

    AccessOpeningRefusedException(List<AccessOpening> openings) {
        super(
                "Nothing was changed, since this would make more public: " + AccessOpening.named(openings) + ".",
                null,
                false,
                false);
        this.openings = openings;
    }

    public List<AccessOpening> openings() {
        return openings;
    }
}
