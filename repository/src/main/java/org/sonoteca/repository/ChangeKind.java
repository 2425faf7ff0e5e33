package org.sonoteca.repository;

import org.sonoteca.repository.sql.WritePriority;

/**
 * What a writer says of its change.
 *
 * @param isTyped whether whatever it opens was typed by someone. Otherwise it may open nothing, unless that is allowed.
 * @param isLarge whether it is published after smaller changes, and gives way to urgent ones
 */
public record ChangeKind(boolean isTyped, boolean isLarge, WritePriority priority) {

    public static final ChangeKind INCIDENTAL = new ChangeKind(false, false, WritePriority.ORDINARY);

    /** A deletion or a pseudonym, which is never refused. */
    public static final ChangeKind WITHDRAWAL = new ChangeKind(true, false, WritePriority.URGENT);
}
