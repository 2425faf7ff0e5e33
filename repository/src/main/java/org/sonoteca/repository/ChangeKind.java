package org.sonoteca.repository;

import org.sonoteca.repository.sql.WritePriority;

/**
 * What kind of change a writer makes.
 *
 * @param isTyped whether someone typed everything that the change opens. If not, it may open nothing, unless the
 *     policy allows that.
 * @param isLarge whether the change is published after smaller ones, and is started again if an urgent one comes
 */
public record ChangeKind(boolean isTyped, boolean isLarge, WritePriority priority) {

    public static final ChangeKind INCIDENTAL = new ChangeKind(false, false, WritePriority.ORDINARY);

    /** A deletion or a pseudonym. It is refused only if it would let a closed passage be heard. */
    public static final ChangeKind WITHDRAWAL = new ChangeKind(true, false, WritePriority.URGENT);
}
