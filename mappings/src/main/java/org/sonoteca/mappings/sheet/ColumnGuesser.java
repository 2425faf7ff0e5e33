package org.sonoteca.mappings.sheet;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.mappings.columns.ColumnValueCheck;
import org.sonoteca.mappings.columns.ColumnValues;
import org.sonoteca.mappings.columns.HeaderMeaning;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Gives a field to each column whose header names one in other words, if its values agree. */
final class ColumnGuesser {

    /** As in "dc.title[en_US]" and "title_es". */
    private static final Pattern LANGUAGE = Pattern.compile("\\[([a-z]{2})(?:_[A-Z]{2})?]$|_(en|es|fr|pt|de|it)$");

    private final SheetHeader header;
    private final SheetSurvey survey;
    private final Set<String> keptPrivate;
    private final Map<String, String> remembered;
    private final List<SheetHeader.Heading> headings;

    /** @param remembered what was guessed when this sheet was last imported, which stays */
    ColumnGuesser(SheetHeader header, SheetSurvey survey, Set<String> keptPrivate, Map<String, String> remembered) {
        this.header = header;
        this.survey = survey;
        this.keptPrivate = keptPrivate;
        this.remembered = remembered;
        headings = new ArrayList<>(header.headings());
    }

    List<SheetHeader.Heading> guess() {
        if (Profiles.guesses(header.profile())) {
            headings.replaceAll(heading -> wasKeptPrivate(heading) ? heading.unknown() : heading);
            if (!listsPeople()) {
                headings.replaceAll(heading -> isOpen(heading) ? guessed(heading, target(heading)) : heading);
            }
            chooseTitle();
            pair("coordinates.latitude", "coordinates.longitude");
            pairDates();
            keepFullest(heading -> heading.target().isFor(Fields.DURATION));
            headings.replaceAll(heading -> isOpen(heading) || heading.basis() == SheetHeader.Basis.GUESS
                    ? Optional.ofNullable(remembered.get(heading.key()))
                            .map(target -> guessed(heading, target))
                            .orElse(heading)
                    : heading);
        }
        return headings;
    }

    /** The profiles of other systems are newer than such a column, so they do not publish it either. */
    boolean wasKeptPrivate(SheetHeader.Heading heading) {
        return keptPrivate.contains(heading.key())
                && !heading.isChosen()
                && (heading.basis() != SheetHeader.Basis.FIELD_NAME || isNewField(heading))
                && Profile.keys(heading.name()).stream()
                        .noneMatch(Profiles.common().columns()::containsKey);
    }

    /** The details of files, except their access, which a guess must not turn off. */
    private static boolean isNewField(SheetHeader.Heading heading) {
        return Stream.of(FileDetail.values())
                .anyMatch(detail -> !detail.restricts() && heading.target().isFor(detail.field()));
    }

    /** A column that may be about access is left to the screening, and its words are not published. */
    private boolean isOpen(SheetHeader.Heading heading) {
        return heading.basis() == SheetHeader.Basis.NOTHING
                && survey.of(heading).filled() > 0
                && !wasKeptPrivate(heading)
                && (!ColumnRestrictionRule.named(heading.name()).mayBeAboutAccess() || isPublicationDate(heading));
    }

    /** "Release year" and "Date published" have a word of access in them. The screening still reads their cells. */
    private static boolean isPublicationDate(SheetHeader.Heading heading) {
        return heading.meaning().isSure() && heading.meaning().target().matches("issued|publication_place|publisher");
    }

    /** In a list of speakers, the village and the language are a person's, and not a recording's. */
    private boolean listsPeople() {
        return headings.stream().anyMatch(heading -> heading.meaning().isPersonal())
                && headings.stream()
                        .noneMatch(heading -> heading.target().isFor(Fields.TITLE)
                                || Stream.of(
                                                "title",
                                                "duration",
                                                "description",
                                                "EVENT",
                                                "SONG",
                                                "ALBUM",
                                                "SHOW",
                                                "FILE")
                                        .anyMatch(heading.meaning()::has));
    }

    private String target(SheetHeader.Heading heading) {
        HeaderMeaning meaning = heading.meaning();
        ColumnValues values = survey.of(heading);
        String target = meaning.target().isEmpty()
                ? ""
                : ColumnValueCheck.confirm(meaning.target(), meaning, values).orElse("");
        if (target.equals("duration") && values.mostly(text -> text.matches("[\\d.,]+"))) {
            return meaning.has("SECONDS") ? "duration.seconds" : meaning.has("MINUTES") ? "duration.minutes" : target;
        }
        Matcher language = LANGUAGE.matcher(heading.name());
        return language.find()
                        && Fields.importable(target)
                                .filter(field -> field.type() == ValueType.TEXT)
                                .isPresent()
                ? target + "@" + requireNonNullElse(language.group(1), language.group(2))
                : target;
    }

    private static SheetHeader.Heading guessed(SheetHeader.Heading heading, String target) {
        return ColumnTarget.parse(target)
                .filter(any -> !target.equals("private"))
                .map(heading::guessed)
                .orElseGet(heading::unknown);
    }

    private List<SheetHeader.Heading> guessedAs(Predicate<SheetHeader.Heading> such) {
        return headings.stream()
                .filter(heading -> heading.basis() == SheetHeader.Basis.GUESS)
                .filter(such)
                .sorted(Comparator.comparing(heading -> -survey.of(heading).filled()))
                .toList();
    }

    private void set(SheetHeader.Heading heading, String target) {
        headings.set(headings.indexOf(heading), guessed(heading, target));
    }

    /** Of several columns that may be the title, the most particular counts. An album's or a programme's then names the series. */
    private void chooseTitle() {
        boolean isTaken = headings.stream()
                .anyMatch(heading -> heading.basis() != SheetHeader.Basis.GUESS
                        && heading.target().isFor(Fields.TITLE));
        boolean mayNamePerson = header.isNative()
                || headings.stream().anyMatch(heading -> heading.meaning().isPersonal());
        for (SheetHeader.Heading heading : guessedAs(
                        one -> one.target().written().equals("title"))
                .stream()
                .sorted(Comparator.comparing(ColumnGuesser::titleRank))
                .toList()) {
            int rank = titleRank(heading);
            if (rank == 3 && (isTaken || mayNamePerson)) {
                set(heading, "private");
            } else if (isTaken || (rank == 2 && survey.of(heading).repeatsOften() && describesRows())) {
                set(heading, rank == 2 ? "series" : "title else alternative_title");
            } else {
                isTaken = true;
            }
        }
    }

    private static int titleRank(SheetHeader.Heading heading) {
        HeaderMeaning meaning = heading.meaning();
        if (!meaning.has("SONG")
                && !meaning.has("track")
                && Stream.of("ALBUM", "SHOW", "PUBLISHED").anyMatch(meaning::has)) {
            return 2;
        }
        return meaning.has("title") ? 0 : meaning.meanings().equals(List.of("NAME")) ? 3 : 1;
    }

    /** Keeps the fullest column of each half, if both halves are there. */
    private void pair(String one, String other) {
        Stream.of(one, other)
                .forEach(half ->
                        keepFullest(heading -> heading.target().written().equals(half)));
        List<SheetHeader.Heading> halves = guessedAs(
                heading -> Set.of(one, other).contains(heading.target().written()));
        if (halves.size() == 1) {
            set(halves.get(0), "private");
        }
    }

    private void pairDates() {
        Function<String, List<SheetHeader.Heading>> ends =
                end -> guessedAs(heading -> heading.column().field().type() == ValueType.DATE
                        && heading.meaning().has(end));
        List<SheetHeader.Heading> starts = ends.apply("FROM");
        List<SheetHeader.Heading> stops = ends.apply("TO");
        if (starts.size() == 1 && stops.size() == 1 && !starts.equals(stops)) {
            String field = starts.get(0).column().field().name();
            set(starts.get(0), field + ".from");
            set(stops.get(0), field + ".to");
        }
    }

    /** For a field that takes one value. A column that is known by its name goes first. */
    private void keepFullest(Predicate<SheetHeader.Heading> such) {
        boolean isTaken =
                headings.stream().anyMatch(heading -> heading.basis() != SheetHeader.Basis.GUESS && such.test(heading));
        guessedAs(such).stream().skip(isTaken ? 0 : 1).forEach(heading -> set(heading, "private"));
    }

    private boolean describesRows() {
        return headings.stream().anyMatch(heading -> heading.target().isFor(Fields.DESCRIPTION));
    }
}
