package org.sonoteca.server.security;

import org.sonoteca.catalogue.access.Role;

/** What a route asks of the person who calls it. */
public enum Right {
    /** Signing in, and the like. */
    NONE(Role.VISITOR),
    /** Reading and listening, as far as each record allows. A reading room has no other right. */
    READ(Role.VISITOR),
    /** One's own password and tokens. */
    OWN(Role.VISITOR),
    /** Playlists and saved searches. */
    KEEP(Role.MEMBER),
    /** Editing, marking, and exporting sheets. */
    CONTRIBUTE(Role.RESEARCHER),
    /** Deleting, importing, history, vocabularies, and downloading recordings. */
    CURATE(Role.DOCUMENTALIST),
    ADMINISTER(Role.ADMINISTRATOR);

    private final Role least;

    Right(Role least) {
        this.least = least;
    }

    boolean isHeldBy(Role role) {
        return role.isAtLeast(least);
    }
}
