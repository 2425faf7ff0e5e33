package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.mappings.columns.ColumnValueCheck;
import org.sonoteca.mappings.columns.ColumnValues;
import org.sonoteca.mappings.columns.SeparatorDetector;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.mappings.profile.SheetMapping;
import org.sonoteca.mappings.profile.SheetMapping.CodeSource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** How one sheet is to be read: each column's field and separator, and where the codes and parents come from. */
final class SheetPlan {

    private static final int FILES_TRIED = 20;

    private final HeaderCandidate found;
    private final SheetSurvey survey;
    private final Optional<SheetMapping> remembered;
    private final ColumnGuesser guesser;
    private final CodeSource codes;
    private final Map<String, String> guessed = new TreeMap<>();
    private final Map<String, String> separators = new TreeMap<>();
    private final List<String> withoutFiles = new ArrayList<>();
    private final SheetHeader header;

    SheetPlan(HeaderCandidate found, EarlierImports earlier) throws IOException {
        this.found = found;
        survey = new SheetSurvey(found);
        String name = found.table().source().name();
        SheetHeader whole =
                found.header().including(survey.used(), found.table().source());
        List<SheetMapping> similar = earlier.similar(SheetMapping.fileKey(name), keys(found));
        remembered = earlier.sameFile(SheetMapping.fileKey(name), keys(found));
        guesser = new ColumnGuesser(
                whole,
                survey,
                earlier.keptPrivate(),
                remembered.map(SheetMapping::guessed).orElse(Map.of()));
        SheetHeader described = whole.with(guesser.guess());
        described.headings().stream()
                .filter(heading ->
                        Profiles.guesses(whole.profile()) && survey.of(heading).filled() > 0)
                .filter(heading -> heading.basis() == SheetHeader.Basis.GUESS
                        || (heading.basis() == SheetHeader.Basis.NOTHING
                                && !heading.meaning().target().equals("media")))
                .forEach(heading -> guessed.put(heading.key(), heading.target().written()));
        String salt = similar.stream()
                .map(mapping -> mapping.codes().salt())
                .filter(old -> !old.isEmpty())
                .findFirst()
                .orElseGet(() -> Ids.digest(keys(found).stream()
                                .filter(key -> !key.matches("column_\\d+"))
                                .sorted()
                                .toList()
                                .toString())
                        .substring(0, 8));
        codes = !described.mayInferCodes()
                ? CodeSource.NONE
                : withRemembered(
                        new CodeColumnFinder(described, survey, new EarlierCodeMatcher(earlier, name, similar))
                                .find(salt),
                        described,
                        similar);
        SheetHeader placed =
                described.with(described.headings().stream().map(this::placed).toList());
        header = placed.with(placed.headings().stream()
                .map(heading -> checkedForFiles(separated(heading, placed), placed))
                .toList());
    }

    private static List<String> keys(HeaderCandidate layout) {
        return SheetHeader.names(layout.header().row()).stream()
                .map(Profile::key)
                .toList();
    }

    /** The same file keeps its source of codes, and a copy of it keeps the columns that its codes were made from. */
    private CodeSource withRemembered(CodeSource fresh, SheetHeader described, List<SheetMapping> similar) {
        Set<String> present =
                described.headings().stream().map(SheetHeader.Heading::key).collect(Collectors.toSet());
        if (fresh.salt().isEmpty()) {
            return fresh;
        }
        return similar.stream()
                .filter(mapping -> remembered.equals(Optional.of(mapping))
                        || (mapping.codes().columns().isEmpty()
                                && fresh.columns().isEmpty()))
                .map(SheetMapping::codes)
                .filter(old -> !old.salt().isEmpty()
                        && present.containsAll(old.columns())
                        && (!old.columns().isEmpty() || present.containsAll(old.madeFrom())))
                .findFirst()
                .map(old -> old.parent().isEmpty()
                        ? new CodeSource(
                                old.columns(),
                                old.madeFrom(),
                                old.salt(),
                                old.prefix(),
                                fresh.key(),
                                fresh.parent(),
                                false,
                                old.mayRepeat())
                        : old)
                .orElse(fresh);
    }

    /** Whether the codes were found by Sonoteca, and not stated. */
    boolean hasInferredCodes() {
        return !codes.salt().isEmpty();
    }

    private SheetHeader.Heading placed(SheetHeader.Heading heading) {
        if (heading.key().equals(codes.parent())) {
            return heading.guessed(ColumnTarget.of(new FieldColumn(Fields.PARENT, "")));
        }
        if (codes.columns().indexOf(heading.key()) == 0) {
            return heading.guessed(ColumnTarget.of(new FieldColumn(Fields.CODE, "")));
        }
        return hasInferredCodes() && heading.target().isFor(Fields.CODE) ? heading.asPrivate() : heading;
    }

    /** The native sheet, a standard and the operator's own profile each say what their separator is. */
    private SheetHeader.Heading separated(SheetHeader.Heading heading, SheetHeader placed) {
        if (!Profiles.guesses(placed.profile())
                || heading.target().separator().isPresent()
                || (placed.isNative() && heading.basis() == SheetHeader.Basis.FIELD_NAME)) {
            return heading;
        }
        Optional<String> mark = remembered
                .map(mapping -> mapping.separators().get(heading.key()))
                .or(() -> heading.target().columns(heading.name()).stream()
                        .flatMap(column -> SeparatorDetector.of(column.field(), survey.of(heading)).stream())
                        .findFirst());
        mark.ifPresent(present -> separators.put(heading.key(), present));
        return mark.map(present -> new SheetHeader.Heading(
                        heading.index(),
                        heading.name(),
                        heading.target().separatedBy(present),
                        heading.basis(),
                        heading.isChosen()))
                .orElse(heading);
    }

    /** A column called Media may hold carriers. A guessed column of files counts only if some of them are there. */
    private SheetHeader.Heading checkedForFiles(SheetHeader.Heading heading, SheetHeader placed) {
        ColumnValues values = survey.of(heading);
        if (!heading.target().isFor(Fields.MEDIA)
                || heading.isChosen()
                || !Profiles.guesses(placed.profile())
                || values.filled() == 0) {
            return heading;
        }
        boolean isKnown = heading.basis() == SheetHeader.Basis.FIELD_NAME && ColumnValueCheck.namesFiles(values);
        if (isKnown || values.examples().stream().limit(FILES_TRIED).anyMatch(this::isThere)) {
            return heading;
        }
        if (ColumnValueCheck.namesFiles(values) && !values.mostly(MediaFile::isRemote)) {
            withoutFiles.add(heading.name());
        }
        return heading.asPrivate();
    }

    private boolean isThere(String cell) {
        return Stream.of(cell.split("[|;]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .anyMatch(name -> MediaFile.isRemote(name)
                        ? !MediaFile.likelyType(name).isEmpty()
                        : found.options()
                                .media()
                                .find(found.table().source(), name, remark -> {})
                                .isRead());
    }

    /** With the columns' final meanings. */
    HeaderCandidate layout() {
        return found.with(header);
    }

    SheetSurvey survey() {
        return survey;
    }

    CodeSource codes() {
        return codes;
    }

    /** The columns that name files of which none was found. */
    List<String> withoutFiles() {
        return withoutFiles;
    }

    /** Whether each row's code and parent are simply in their columns. */
    boolean hasPlainCodes() {
        return codes.parent().isEmpty()
                && (!hasInferredCodes()
                        || (codes.columns().size() == 1
                                && codes.prefix().isEmpty()
                                && !codes.mayRepeat()
                                && header.headings().stream()
                                        .anyMatch(heading -> heading.target().isFor(Fields.CODE)
                                                && survey.of(heading).filled() == survey.rows())));
    }

    /** Empty for a sheet with plain codes. */
    Optional<RowCodes> rowCodes(Predicate<SheetRow> isWithheld) throws IOException {
        return hasPlainCodes()
                ? Optional.empty()
                : Optional.of(new RowCodes(
                        layout(),
                        codes,
                        hasInferredCodes() ? Optional.empty() : CodeColumnFinder.statedCode(header),
                        isWithheld));
    }

    /** The codes and titles of some rows. */
    List<Description> sampledRecords() {
        Function<Field, Optional<SheetHeader.Heading>> column = field -> header.headings().stream()
                .filter(heading -> heading.target().isFor(field))
                .findFirst();
        return column.apply(Fields.CODE)
                .flatMap(code -> column.apply(Fields.TITLE)
                        .map(title -> survey.sample().stream()
                                .filter(row -> !row.text(code.index()).isEmpty()
                                        && !row.text(title.index()).isEmpty())
                                .map(row -> Description.EMPTY
                                        .with(Fields.CODE, Value.of(codes.prefix() + row.text(code.index())))
                                        .with(Fields.TITLE, Value.of(row.text(title.index()))))
                                .toList()))
                .orElse(List.of());
    }

    SheetSummary summary() {
        ReadOptions options = found.options();
        Map<String, String> chosen = new TreeMap<>();
        header.headings().stream()
                .filter(SheetHeader.Heading::isChosen)
                .forEach(heading -> options.columns().forEach((column, target) -> {
                    if (Profile.key(column).replaceFirst("_\\(\\d+\\)$", "").equals(heading.key())
                            || Profile.keys(heading.name()).contains(Profile.key(column))) {
                        chosen.put(Profile.key(column), target.written());
                    }
                }));
        SheetMapping mapping = new SheetMapping(
                SheetMapping.fileKey(found.table().source().name()),
                keys(found),
                guessed,
                separators,
                chosen,
                options.phrases().written(),
                options.profile().map(Profiles::toRemember).orElse(""),
                codes);
        boolean saysNothing = guessed.isEmpty()
                && separators.isEmpty()
                && chosen.isEmpty()
                && mapping.phrases().isEmpty()
                && mapping.profile().isEmpty()
                && codes.equals(CodeSource.NONE);
        return new SheetSummary(
                found.table().source().name(),
                header.label(),
                header.headings().stream()
                        .map(heading -> new SheetSummary.Column(
                                heading.name(),
                                heading.target().written(),
                                certainty(heading),
                                survey.of(heading).examples().stream()
                                        .distinct()
                                        .limit(3)
                                        .toList()))
                        .toList(),
                Optional.of(mapping).filter(any -> !saysNothing));
    }

    private SheetSummary.Certainty certainty(SheetHeader.Heading heading) {
        if (heading.isChosen()) {
            return SheetSummary.Certainty.CHOSEN;
        }
        return switch (heading.basis()) {
            case FIELD_NAME, PROFILE -> SheetSummary.Certainty.SURE;
            case GUESS ->
                heading.meaning().isSure() && !heading.meaning().meanings().isEmpty()
                        ? SheetSummary.Certainty.SURE
                        : SheetSummary.Certainty.LIKELY;
            case NOTHING ->
                guesser.wasKeptPrivate(heading) ? SheetSummary.Certainty.KEPT_PRIVATE : SheetSummary.Certainty.UNKNOWN;
        };
    }
}
