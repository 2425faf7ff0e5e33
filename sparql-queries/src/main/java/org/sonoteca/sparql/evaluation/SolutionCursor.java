package org.sonoteca.sparql.evaluation;

/** Steps through the solutions of a pattern, by binding variables in the one {@link SolutionRow} that all cursors of a query share. */
interface SolutionCursor {
    /** Starts again, with the variables that the row has bound now. */
    void open();

    /** Binds the next solution. After the last, it has unbound all that it bound, and returns false. */
    boolean next();
}
