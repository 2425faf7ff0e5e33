package org.sonoteca.sparql.evaluation;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The cursors that combine others, and those that test or extend the row. */
final class SolutionCursors {
    private SolutionCursors() {}

    /** Each solution of the first, extended by the second, and so on. */
    static SolutionCursor sequence(List<SolutionCursor> steps) {
        if (steps.size() <= 1) {
            return steps.isEmpty() ? once(() -> true, () -> {}) : steps.get(0);
        }
        return new SolutionCursor() {
            private int at;

            @Override
            public void open() {
                at = 0;
                steps.get(0).open();
            }

            @Override
            public boolean next() {
                while (at >= 0) {
                    if (!steps.get(at).next()) {
                        at--;
                    } else if (at == steps.size() - 1) {
                        return true;
                    } else {
                        steps.get(++at).open();
                    }
                }
                return false;
            }
        };
    }

    static SolutionCursor union(List<SolutionCursor> branches) {
        return branches.size() == 1
                ? branches.get(0)
                : new SolutionCursor() {
                    private int at;

                    @Override
                    public void open() {
                        at = 0;
                        branches.get(0).open();
                    }

                    @Override
                    public boolean next() {
                        while (!branches.get(at).next()) {
                            if (at == branches.size() - 1) {
                                return false;
                            }
                            branches.get(++at).open();
                        }
                        return true;
                    }
                };
    }

    /** The pattern's solutions, or else the row as it is. */
    static SolutionCursor optional(SolutionCursor pattern) {
        return new SolutionCursor() {
            private boolean isFirst;
            private boolean isDone;

            @Override
            public void open() {
                isFirst = true;
                isDone = false;
                pattern.open();
            }

            @Override
            public boolean next() {
                isDone = isDone || !pattern.next();
                boolean hasRow = isFirst || !isDone;
                isFirst = false;
                return hasRow;
            }
        };
    }

    /** One solution if the step succeeds. The undo runs after that solution. */
    static SolutionCursor once(BooleanSupplier step, Runnable undo) {
        return new SolutionCursor() {
            private boolean isFirst;

            @Override
            public void open() {
                isFirst = true;
            }

            @Override
            public boolean next() {
                if (isFirst) {
                    isFirst = false;
                    return step.getAsBoolean();
                }
                undo.run();
                return false;
            }
        };
    }

    static SolutionCursor exists(SolutionRow row, SolutionCursor pattern, boolean wanted) {
        return once(
                () -> {
                    @Nullable Object[] before = row.copy();
                    pattern.open();
                    boolean isFound = pattern.next();
                    row.restore(before);
                    return isFound == wanted;
                },
                () -> {});
    }
}
