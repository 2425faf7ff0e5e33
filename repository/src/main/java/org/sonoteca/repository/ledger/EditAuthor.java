package org.sonoteca.repository.ledger;

/**
 * Who makes a change, and how.
 *
 * @param account empty for a command, or for the server itself
 * @param action such as edit, import or undo
 */
public record EditAuthor(String account, String action) {
    public static final EditAuthor COMMAND = new EditAuthor("", "command");
}
