package org.sonoteca.mappings.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.restrictions.AccessHeaderClassifier;
import org.sonoteca.mappings.columns.ColumnValues;
import org.sonoteca.mappings.columns.PersonalDetails;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.profile.SheetMapping.CodeSource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Finds the columns that give a sheet's codes and parents, from their values and their headers. */
final class CodeColumnFinder {

    /** A column of codes may have this share of gaps, and of repeats. */
    private static final double SLACK = 0.1;

    private static final List<String> DESCRIBING = List.of("title", "recorded", "date", "issued", "broadcast", "media");

    /** A column whose values name the rows that hold others, by the values of the key column. */
    private record Link(SheetHeader.Heading parent, SheetHeader.Heading key, long named) {}

    private final SheetHeader header;
    private final SheetSurvey survey;
    private final EarlierCodeMatcher earlier;

    /** @param header with its guessed fields */
    CodeColumnFinder(SheetHeader header, SheetSurvey survey, EarlierCodeMatcher earlier) {
        this.header = header;
        this.survey = survey;
        this.earlier = earlier;
    }

    /** The column that is the code by its very name, or by the operator's or a standard's word. */
    static Optional<SheetHeader.Heading> statedCode(SheetHeader header) {
        return header.headings().stream()
                .filter(heading -> heading.target().isFor(Fields.CODE))
                .filter(heading -> heading.isChosen()
                        || heading.basis() == SheetHeader.Basis.FIELD_NAME
                        || !Profiles.guesses(header.profile()))
                .findFirst();
    }

    /** @param salt for the codes that are made */
    CodeSource find(String salt) {
        Optional<SheetHeader.Heading> stated = statedCode(header).filter(code -> !repeatsTooOften(code));
        Optional<Link> link = link();
        if (stated.isPresent()) {
            Optional<Link> named = link.filter(any -> Profiles.guesses(header.profile()))
                    .filter(found -> !earlier.wasKeptPrivate(found.parent));
            return new CodeSource(List.of(), List.of(), "", "", key(named), parent(named), false, false);
        }
        List<SheetHeader.Heading> candidates = header.headings().stream()
                .filter(heading -> mayBeCode(heading, link))
                .sorted(Comparator.comparing((SheetHeader.Heading heading) -> rank(heading) == 0)
                        .thenComparing(heading -> !isUnique(heading) && !isUniqueWithinParent(heading, link))
                        .thenComparing(heading -> survey.of(heading).areNumbers())
                        .thenComparing(heading ->
                                link.filter(found -> found.key.equals(heading)).isEmpty())
                        .thenComparing(heading -> -rank(heading)))
                .toList();
        Optional<EarlierCodeMatcher.Match> match = earlier.match(header, survey);
        if (match.isPresent()
                && !candidates.stream()
                        .findFirst()
                        .equals(Optional.of(match.get().column()))) {
            SheetHeader.Heading column = match.get().column();
            Optional<Link> allowed = link.filter(found -> !earlier.wasKeptPrivate(found.parent));
            List<String> columns = Stream.concat(
                            Stream.of(column),
                            candidates.stream()
                                    .filter(other -> !earlier.wasKeptPrivate(other))
                                    .limit(1))
                    .map(SheetHeader.Heading::key)
                    .distinct()
                    .toList();
            return new CodeSource(
                    columns,
                    madeFrom(),
                    salt,
                    match.get().prefix(),
                    key(allowed),
                    parent(allowed),
                    false,
                    !isUnique(column));
        }
        Optional<SheetHeader.Heading> best = candidates.stream().findFirst();
        Optional<Link> allowed = link.filter(found -> match.isEmpty() || !earlier.wasKeptPrivate(found.parent));
        boolean repeats = best.filter(this::isUnique).isEmpty();
        return new CodeSource(
                best.map(SheetHeader.Heading::key).stream().toList(),
                madeFrom(),
                salt,
                match.map(EarlierCodeMatcher.Match::prefix)
                        .or(() -> best.map(column -> earlier.prefixFor(column, header, survey)))
                        .orElse(""),
                key(allowed),
                parent(allowed),
                repeats
                        && match.isEmpty()
                        && best.filter(column -> isUniqueWithinParent(column, link))
                                .isPresent(),
                repeats);
    }

    private static String key(Optional<Link> link) {
        return link.map(found -> found.key.key()).orElse("");
    }

    private static String parent(Optional<Link> link) {
        return link.map(found -> found.parent.key()).orElse("");
    }

    /** A column that is called Code may hold a language's or a tape's. */
    private boolean repeatsTooOften(SheetHeader.Heading code) {
        ColumnValues values = survey.of(code);
        return !code.isChosen()
                && Profiles.guesses(header.profile())
                && values.mayBeKey()
                && values.filled() >= 10
                && 2 * values.distinct() < values.filled();
    }

    private static int rank(SheetHeader.Heading heading) {
        return heading.target().isFor(Fields.CODE) ? 2 : heading.meaning().keyRank();
    }

    /** A code is public, so a column that the operator or a profile has put elsewhere gives none. */
    private boolean isFree(SheetHeader.Heading heading) {
        return survey.of(heading).mayBeKey()
                && (heading.basis() == SheetHeader.Basis.NOTHING
                        || heading.target().isFor(Fields.CODE))
                && !heading.meaning().isPersonal();
    }

    private boolean mayBeCode(SheetHeader.Heading heading, Optional<Link> link) {
        ColumnValues values = survey.of(heading);
        if (!isFree(heading)
                || link.filter(found -> found.parent.equals(heading)).isPresent()
                || values.filled() < (1 - SLACK) * survey.fullRows()
                || values.examples().stream()
                        .anyMatch(text -> text.contains("://") || PersonalDetails.hasContact(text))) {
            return false;
        }
        if (rank(heading) > 0) {
            return (values.distinct() >= (1 - SLACK) * values.filled() && (rank(heading) == 2 || isUnique(heading)))
                    || (rank(heading) == 2 && isUniqueWithinParent(heading, link));
        }
        // With no word to go by, the values must look like codes, and not like names, dates, amounts or files.
        return isUnique(heading)
                && ((link.filter(found -> found.key.equals(heading)).isPresent()
                                && values.mostly(text -> text.matches("\\S*\\d\\S*")))
                        || (survey.rows() > 2
                                && heading.meaning().meanings().stream()
                                        .noneMatch(Set.of("INTERNAL", "ASIDE", "FILE", "PERSON", "date")::contains)
                                && values.examples().stream()
                                        .allMatch(text -> text.matches("[A-Za-z][\\w./-]{0,30}")
                                                && text.matches(".*\\d\\d.*")
                                                && !text.matches(".*\\.[a-z]\\w{1,3}"))));
    }

    private boolean isUnique(SheetHeader.Heading heading) {
        ColumnValues values = survey.of(heading);
        return values.mayBeKey() && values.distinct() == values.filled() && values.filled() >= survey.fullRows();
    }

    private boolean isUniqueWithinParent(SheetHeader.Heading heading, Optional<Link> link) {
        ColumnValues values = survey.of(heading);
        return link.map(found -> survey.of(found.parent))
                .filter(parents -> values.mayBeKey()
                        && IntStream.range(0, survey.rows())
                                        .filter(row -> values.hash(row) != 0)
                                        .mapToLong(row -> values.hash(row) + 31 * parents.hash(row))
                                        .distinct()
                                        .count()
                                == values.filled())
                .isPresent();
    }

    /** The pair of columns in which most values of the one name other rows by the other. */
    private Optional<Link> link() {
        boolean hasParent = header.has(Fields.PARENT) && statedCode(header).isPresent();
        List<SheetHeader.Heading> keys = header.headings().stream()
                .filter(heading -> survey.of(heading).mayBeKey()
                        && survey.of(heading).distinct() == survey.of(heading).filled())
                .toList();
        return header.headings().stream()
                .filter(heading -> !hasParent && survey.of(heading).mayBeKey() && mayBeParent(heading))
                .flatMap(parent ->
                        keys.stream().filter(key -> !key.equals(parent)).flatMap(key -> link(parent, key).stream()))
                .max(Comparator.comparing((Link found) -> saysParent(found.parent))
                        .thenComparing(Link::named)
                        .thenComparing(found -> rank(found.key)));
    }

    private static boolean saysParent(SheetHeader.Heading heading) {
        return heading.target().isFor(Fields.PARENT)
                || heading.meaning().has("PARENT")
                || AccessHeaderClassifier.namesParent(heading.name());
    }

    private static boolean mayBeParent(SheetHeader.Heading heading) {
        return heading.target().isFor(Fields.PARENT)
                || (!heading.isChosen()
                        && (heading.basis() == SheetHeader.Basis.NOTHING
                                || (heading.basis() == SheetHeader.Basis.GUESS
                                        && heading.column().field().name().equals("series")))
                        && (saysParent(heading)
                                || !(heading.meaning().has("RELATED")
                                        || heading.meaning().has("INTERNAL")
                                        || heading.meaning().isPersonal())));
    }

    private Optional<Link> link(SheetHeader.Heading parent, SheetHeader.Heading key) {
        ColumnValues pointers = survey.of(parent);
        ColumnValues keys = survey.of(key);
        // Without a word for it, small numbers and one-to-one links match by chance.
        if (!saysParent(parent)
                && (pointers.areNumbers()
                        || (rank(key) == 0 && !isUnique(key))
                        || pointers.distinct() == pointers.filled()
                        || pointers.filled() >= survey.fullRows()
                        || !isFree(key))) {
            return Optional.empty();
        }
        long[] known = keys.sortedHashes();
        long named = IntStream.range(0, survey.rows())
                .filter(row ->
                        pointers.hash(row) != keys.hash(row) && Arrays.binarySearch(known, pointers.hash(row)) >= 0)
                .count();
        return Optional.of(new Link(parent, key, named))
                .filter(found -> named > 0 && (saysParent(parent) || named >= (1 - SLACK) * pointers.filled()));
    }

    /** The title, a date, a name and the file. With fewer than two of those, any public columns. */
    private List<String> madeFrom() {
        List<SheetHeader.Heading> used = header.headings().stream()
                .filter(heading -> survey.of(heading).filled() > 0)
                .toList();
        Function<Predicate<Field>, Stream<SheetHeader.Heading>> first = such -> used.stream()
                .filter(heading -> such.test(heading.column().field()))
                .max(Comparator.comparing(heading -> survey.of(heading).filled()))
                .stream();
        List<SheetHeader.Heading> describing = Stream.concat(
                        DESCRIBING.stream()
                                .flatMap(name ->
                                        first.apply(field -> field.name().equals(name))),
                        first.apply(Field::namesAgents))
                .toList();
        return Stream.concat(
                        describing.stream(),
                        used.stream()
                                .filter(heading -> heading.column().field().isPublic()
                                        && !heading.target().isFor(Fields.CODE)))
                .map(SheetHeader.Heading::key)
                .distinct()
                .limit(header.has(Fields.TITLE) ? Math.max(2, describing.size()) : 4)
                .toList();
    }
}
