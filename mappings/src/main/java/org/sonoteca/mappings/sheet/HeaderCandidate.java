package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.profile.ReadOptions;

/**
 * A table, and the row of it that is most like a header.
 *
 * @param options with what the archive remembers of a sheet with that header
 */
record HeaderCandidate(SheetTable table, SheetHeader header, ReadOptions options) {

    private static final int HEADER_WITHIN = 30;

    /**
     * The best of all readings of the first rows: one that gives codes, then the one that knows most columns, then the
     * widest. Empty if there are no rows.
     *
     * @param readings the same rows, under each delimiter that they may have
     */
    static Optional<HeaderCandidate> best(List<? extends SheetTable> readings, ReadOptions options) throws IOException {
        List<HeaderCandidate> layouts = new ArrayList<>();
        for (SheetTable table : readings) {
            for (SheetRow row : table.firstRows(HEADER_WITHIN)) {
                if (!row.isBlank()) {
                    ReadOptions recalled = options.recalling(table.source().name(), SheetHeader.names(row));
                    layouts.add(new HeaderCandidate(
                            table, new SheetHeader(row, profile(row, recalled), recalled.columns()), recalled));
                }
            }
        }
        return layouts.stream()
                .max(Comparator.comparing(
                                (HeaderCandidate layout) -> layout.header.givesCodes() && layout.header.score() > 1)
                        .thenComparing(HeaderCandidate::score)
                        .thenComparing(layout -> layout.score() > 0 ? 0 : layout.width()));
    }

    /** One known word may be a value's or a title's, so it counts for nothing unless it names the code. */
    long score() {
        long known = header.score() + header.guessedScore() + (header.givesCodes() ? 2 : 0);
        return known > 1 ? known : 0;
    }

    HeaderCandidate with(SheetHeader resolved) {
        return new HeaderCandidate(table, resolved, options);
    }

    private static Profile profile(SheetRow row, ReadOptions options) {
        if (options.profile().isPresent()) {
            return options.profile().get();
        }
        Set<String> keys = SheetHeader.names(row).stream()
                .flatMap(name -> Profile.keys(name).stream())
                .collect(toSet());
        List<Profile> recognised = Profiles.standards().stream()
                .filter(profile -> profile.signsIn(keys) > 0)
                .toList();
        // Of two standards that fit, the one with more of its signs in the header counts.
        return recognised.stream()
                .max(Comparator.comparing(profile -> profile.signsIn(keys)))
                .or(() -> Profiles.systems().stream()
                        .filter(profile -> !keys.contains("code") && profile.signsIn(keys) > 0)
                        .findFirst())
                .orElseGet(Profiles::common);
    }

    private long width() {
        return header.row().texts().count();
    }

    /** Hands over the rows under the header that say something. A header that is repeated says nothing. */
    void forEachRecord(boolean counted, Consumer<SheetRow> action) throws IOException {
        table.forEach(counted, row -> {
            if (row.line() > header.row().line()
                    && !row.isBlank()
                    && !row.cells().equals(header.row().cells())) {
                action.accept(row);
            }
        });
    }

    /** The rows above the header that are not blank. */
    List<SheetRow> above() throws IOException {
        return table.firstRows(HEADER_WITHIN).stream()
                .filter(row -> row.line() < header.row().line() && !row.isBlank())
                .toList();
    }
}
