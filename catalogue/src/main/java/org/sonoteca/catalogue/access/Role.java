package org.sonoteca.catalogue.access;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What an account is, from the least to the most (Telemeta's manual, 5.3). Each has the rights of those before it. */
public enum Role {
    VISITOR(Audience.PUBLIC),
    MEMBER(Audience.MEMBER),
    RESEARCHER(Audience.MEMBER),
    DOCUMENTALIST(Audience.STAFF),
    ADMINISTRATOR(Audience.STAFF);

    private final Audience audience;

    Role(Audience audience) {
        this.audience = audience;
    }

    public static Optional<Role> named(String typed) {
        return Stream.of(values())
                .filter(role -> role.word().equalsIgnoreCase(typed))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Audience audience() {
        return audience;
    }

    public boolean isAtLeast(Role other) {
        return compareTo(other) >= 0;
    }
}
