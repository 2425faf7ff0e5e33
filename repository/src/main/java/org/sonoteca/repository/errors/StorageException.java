package org.sonoteca.repository.errors;

import java.sql.SQLException;
import java.util.Set;
import org.sqlite.SQLiteException;

/** The data folder cannot be read or written. The transaction that met this changed nothing. */
public final class StorageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public StorageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Whether the database refused what it was given, such as a key that is too long, and is itself sound. */
    public boolean isCausedByData() {
        // The classes of SQLSTATE for wrong data, broken constraints and exceeded limits; SQLite's TOOBIG and
        // CONSTRAINT.
        return getCause() instanceof SQLException cause
                && (String.valueOf(cause.getSQLState()).matches("(22|23|54)...")
                        || (cause instanceof SQLiteException && Set.of(18, 19).contains(cause.getErrorCode() & 0xFF)));
    }

    public StorageException(SQLException cause) {
        this(
                "The database failed: " + String.valueOf(cause.getMessage()).replaceFirst("\\.$", "")
                        + ". Check that it is running, and that its disk has room and can be written to.",
                cause);
    }
}
