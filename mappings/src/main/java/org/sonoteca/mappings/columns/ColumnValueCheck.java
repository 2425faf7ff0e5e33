package org.sonoteca.mappings.columns;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.RecordingNames;
import org.sonoteca.mappings.input.ResourceTypeWords;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Tests what a header suggests against the column's values. The values may refute a guess, and never make one. */
public final class ColumnValueCheck {

    private static final Pattern FILE_NAME = Pattern.compile("(?i).*[^\\s.]\\.[a-z][a-z0-9]{1,4}");

    private static final Pattern SHELF = Pattern.compile(
            "(box|shelf|folder|drawer|cabinet|vault|room|stack|caja|estante|boite|carton|caixa|regal|scaffale)\\b.*|[a-z]{0,4}[ .-]?\\d.*");

    /** An address that may hand out the recording itself, which must not bypass the record's access. */
    private static final Pattern SHARED_FILE = Pattern.compile(
            "(?i)drive\\.|docs\\.|dropbox|box\\.com|onedrive|1drv|share|cloud|amazonaws|you\\.?tu|vimeo|embed|watch|play|stream|download|media|token|key=|sig");

    private ColumnValueCheck() {}

    /** The target that the values allow, which may be a related one; empty if they allow none. */
    public static Optional<String> confirm(String target, HeaderMeaning header, ColumnValues values) {
        Field field = Fields.get(target.replaceFirst("[.@].*", ""));
        if (field.equals(Fields.MEDIA)) {
            return Optional.of(target).filter(any -> values.mostly(ColumnValueCheck::isMediaFile));
        }
        if (header.meanings().equals(List.of("URL"))) {
            return Optional.of(target)
                    .filter(any -> values.examples().stream().allMatch(ColumnValueCheck::isCataloguePage));
        }
        if (values.mostly(text -> ColumnRestrictionRule.isYes(text)
                        || ColumnRestrictionRule.isNo(text)
                        || PersonalDetails.withoutContacts(text).equals("[…]"))
                && !(values.areNumbers() && target.matches("track|series_number|duration"))) {
            return Optional.empty();
        }
        if (field.equals(Fields.LEVEL)) {
            return Optional.of(target)
                    .filter(any -> values.mostly(text ->
                            Level.named(text).isPresent() || LevelWords.of(text).isPresent()));
        }
        if (header.has("TYPE") || field.name().endsWith("_type")) {
            if (values.mostly(text -> text.matches("(audio|video|image|text|application)/\\S+"))) {
                return Optional.of("format");
            }
            if (values.mostly(text -> ResourceTypeWords.find(text).isPresent()) && !field.equals(Fields.FORMAT)) {
                return Optional.of("resource_type");
            }
        }
        boolean fits = switch (field.type()) {
            case DATE ->
                values.mostly(text -> ValueReader.NATIVE.read(field, text).isRead()
                        || (text.matches(".*\\b(1[89]|20)\\d\\d\\b.*|\\w{1,4}[-/.]\\w{1,4}([-/.]\\d\\d)?")
                                && !isNumber(text)));
            case DURATION -> isDuration(header, values);
            case POINT -> values.mostly(text -> text.matches(".*\\d.*"));
            case LINK -> true;
            case CODE ->
                values.mostly(text -> ValueReader.NATIVE.read(field, text).isRead());
            default -> isText(field, values);
        };
        return Optional.of(target).filter(any -> fits);
    }

    /** Whether the values look like the names or addresses of files. */
    public static boolean namesFiles(ColumnValues values) {
        return values.mostly(text ->
                FILE_NAME.matcher(text).matches() || text.contains("://") || text.matches("\\S*[/\\\\]\\S*\\d\\S*"));
    }

    /** "Time" may be the time of day, so it counts only if it has units or no plausible hour. */
    private static boolean isDuration(HeaderMeaning header, ColumnValues values) {
        if (header.has("duration") || header.has("SECONDS") || header.has("MINUTES")) {
            return values.mostly(text -> text.chars().anyMatch(Character::isDigit));
        }
        return values.mostly(
                        text -> ValueReader.NATIVE.read(Fields.DURATION, text).isRead() && !text.contains("-"))
                && !values.examples().stream()
                        .allMatch(text -> text.matches("(?i)([01]?\\d|2[0-4])[:h]\\d\\d(:00)?( ?[ap]m)?"));
    }

    private static boolean isText(Field field, ColumnValues values) {
        boolean takesNumbers = field.name()
                .matches(
                        "track|.*number|speed|extent|edition|period|sampling|bit_rate|resolution|medium|classification");
        boolean takesAddresses = field.name().matches("rights|citation|bibliography|finding_aid");
        boolean isPlace = field.kind().equals(Optional.of("place"));
        return (takesNumbers || !values.mostly(ColumnValueCheck::isNumber))
                && (takesAddresses || !values.mostly(text -> text.matches("\\S+://\\S+") || isMediaFile(text)))
                && !(isPlace
                        && values.mostly(text ->
                                SHELF.matcher(TextFolding.fold(text)).matches() || text.matches("/.*|.*\\\\.*")))
                && !(field.equals(Fields.TITLE)
                        && values.mostly(text -> text.matches("(?i)(mr|mrs|ms|miss|dr|prof|sra?|mme?)\\.?")));
    }

    private static boolean isCataloguePage(String text) {
        return text.matches("https?://[^\\s@]+")
                && !isMediaFile(text)
                && !SHARED_FILE.matcher(text).find();
    }

    private static boolean isMediaFile(String text) {
        String name = text.replaceFirst("\\?.*", "");
        return RecordingNames.isRecording(name.replaceFirst(".*/", ""))
                || name.matches("(?i).*\\.(pdf|jpe?g|png|vtt|srt|eaf)");
    }

    private static boolean isNumber(String text) {
        return text.matches("[-+]?\\d+([.,]\\d+)?");
    }
}
