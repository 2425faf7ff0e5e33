package org.sonoteca.repository.authorities;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.catalogue.values.PlaceName;
import org.sonoteca.catalogue.values.PlacePart;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.authorities.AuthorityEntry;

/**
 * Finds a place in the gazetteer, only where one entry fits.
 *
 * <p>It goes from the largest name to the smallest. In "Peru, Cusco, Paucartambo, Q'ero", Cusco narrows the search to that
 * region, and Paucartambo to that province. If the gazetteer lacks Q'ero, the place is known to lie in Paucartambo.
 */
public final class PlaceMatcher {
    /** How far a record's point may be from a town's, and from the middle of an island or a division. */
    private static final int NEAR_A_TOWN_KM = 25;

    private static final int NEAR_AN_AREA_KM = 1000;

    /** With neither a country nor a point, a smaller town may well be the namesake of one that the gazetteer lacks. */
    private static final int WELL_KNOWN = 50_000;

    /** @param isExact whether the place is the entry. Otherwise it lies in the entry. */
    public record Match(AuthorityEntry entry, boolean isExact) {}

    private final AuthorityTable table;
    private final Optional<Point> point;
    private final Set<String> rejected;

    /**
     * @param point where the record says that the place is
     * @param rejected the ids of the entries that staff have ruled out
     */
    public PlaceMatcher(AuthorityTable table, Optional<Point> point, Set<String> rejected) {
        this.table = table;
        this.point = point;
        this.rejected = rejected;
    }

    /** @param country the record's, or an empty text */
    public Optional<Match> match(String text, String country) {
        PlaceName name = PlaceName.of(text);
        String widest = Gazetteer.countryIn(text).orElse(country);
        String scope = widest;
        Optional<Match> best = Optional.empty();
        for (int i = 0; i < name.parts().size(); i++) {
            boolean isSmallest = i == name.parts().size() - 1;
            boolean isConfirmed = point.isPresent() || !scope.equals(widest);
            List<AuthorityEntry> found = candidates(name.parts().get(i), scope);
            if (scope.isEmpty()
                    && point.isEmpty()
                    && found.stream().noneMatch(entry -> entry.population() >= WELL_KNOWN)) {
                continue;
            }
            // "Peru, Andes, Cusco region" names a part of that region, whatever its order suggests.
            boolean mayBeExact = isSmallest
                    && (i == 0
                            || best.isPresent()
                            || found.stream()
                                    .noneMatch(entry -> entry.is(PlacePart.Type.DIVISION)
                                            && !entry.parent().contains("."))
                            || found.size() > 1);
            Optional<Match> match = choose(
                    found, mayBeExact, isSmallest ? isConfirmed || name.isOrdered() : isConfirmed && name.isOrdered());
            if (match.isPresent()) {
                best = match;
                scope = match.get().entry().code().isEmpty()
                        ? scope
                        : match.get().entry().code();
            }
        }
        return best;
    }

    private List<AuthorityEntry> candidates(PlacePart part, String scope) {
        Predicate<AuthorityEntry> fits = entry -> entry.id().startsWith(AuthorityIds.GEONAMES)
                && !entry.parent().isEmpty()
                && entry.liesIn(scope)
                && !entry.code().equals(scope.isEmpty() ? "-" : scope)
                && !rejected.contains(entry.id())
                && isNear(entry);
        List<AuthorityEntry> whole =
                table.named(part.key()).stream().filter(fits).toList();
        return !whole.isEmpty() || part.type().isEmpty()
                ? whole
                : table.named(part.bareKey()).stream()
                        .filter(fits)
                        .filter(entry -> entry.is(part.type().get()))
                        .toList();
    }

    private boolean isNear(AuthorityEntry entry) {
        return point.flatMap(given -> Point.parse(entry.point()).map(given::kilometresTo))
                        .orElse(0.0)
                <= (entry.is(PlacePart.Type.TOWN) ? NEAR_A_TOWN_KM : NEAR_AN_AREA_KM);
    }

    /** @param mayBeTown whether enough is known to rule out a village of the same name that the gazetteer lacks */
    private Optional<Match> choose(List<AuthorityEntry> found, boolean isSmallest, boolean mayBeTown) {
        List<AuthorityEntry> towns = found.stream()
                .filter(entry -> !entry.is(PlacePart.Type.DIVISION))
                .toList();
        if (towns.size() == 1 && mayBeTown && (found.size() == 1 || (isSmallest && point.isPresent()))) {
            return Optional.of(new Match(towns.get(0), isSmallest));
        }
        // A town often has the name of its province. Either way, the place lies in the province.
        return found.stream()
                .filter(entry -> entry.is(PlacePart.Type.DIVISION)
                        && (found.size() == 1
                                || (!entry.code().isEmpty()
                                        && found.stream().allMatch(other -> other.liesIn(entry.code())))))
                .findFirst()
                .map(division -> new Match(division, isSmallest && mayBeTown && found.size() == 1));
    }
}
