package org.sonoteca.catalogue.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Which recordings a record's files make up, and which of them a transcript, a segment or a closed passage belongs to. */
public final class RecordingLayout {

    private static final Pattern BY_NUMBER = Pattern.compile("file (\\d{1,6})");
    private static final Pattern LOSSY = Pattern.compile("audio/(mpeg|aac|mp4|ogg|webm)|video/(mp4|webm|ogg)");

    private final List<RecordFile> files;

    /** For each recording, in their order: its master, and then its ready-made copies. */
    private final List<List<RecordFile>> versions = new ArrayList<>();

    private final Map<Integer, List<RecordFile>> versionsByNumber = new HashMap<>();

    /** @param files without the URLs that may not be fetched */
    public RecordingLayout(List<RecordFile> files) {
        this.files = files;
        Map<String, List<List<RecordFile>>> byStem = new HashMap<>();
        for (RecordFile file : files.stream().filter(one -> one.kind().plays()).toList()) {
            List<List<RecordFile>> namesakes = byStem.computeIfAbsent(file.stem(), stem -> new ArrayList<>());
            List<RecordFile> recording = namesakes.stream()
                    .filter(others -> others.stream().allMatch(other -> areVersions(file, other)))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (recording.isEmpty()) {
                namesakes.add(recording);
                versions.add(recording);
            }
            recording.add(file);
            recording.sort(Comparator.comparing(version -> MediaFile.isRemote(version.path())
                    || LOSSY.matcher(version.source().reading()).matches()));
            versionsByNumber.put(file.number(), recording);
        }
    }

    /** As A.wav and A.mp3 are, unless they have different labels. */
    private static boolean areVersions(RecordFile one, RecordFile other) {
        return one.kind() == other.kind() && !one.name().equalsIgnoreCase(other.name()) && areNamesakes(one, other);
    }

    private static boolean areNamesakes(RecordFile one, RecordFile other) {
        return !one.stem().isEmpty()
                && one.stem().equals(other.stem())
                && Stream.of(one, other)
                                .map(file -> file.get(FileDetail.LABEL))
                                .filter(label -> !label.isEmpty())
                                .distinct()
                                .count()
                        <= 1;
    }

    public List<RecordFile> files() {
        return files;
    }

    /** The master of each recording. */
    public List<RecordFile> recordings() {
        return versions.stream().map(all -> all.get(0)).toList();
    }

    /** The master of the file's recording, and its ready-made copies. A file that is no recording stands alone. */
    public List<RecordFile> versionsOf(RecordFile file) {
        return versionsByNumber.getOrDefault(file.number(), List.of(file));
    }

    /** What any version of the file says. */
    public String detail(RecordFile file, FileDetail detail) {
        return versionsOf(file).stream().map(version -> version.get(detail)).reduce("", detail::stricter);
    }

    /** A file that states no access has that of any file with its name, which may be the same file on another disk. */
    public Access accessOf(RecordFile file) {
        String own = detail(file, FileDetail.ACCESS);
        return RecordFile.access(
                !own.isEmpty() || file.name().isEmpty()
                        ? own
                        : files.stream()
                                .filter(other -> other.details().containsKey(FileDetail.ACCESS)
                                        && other.name().equals(file.name()))
                                .map(other -> other.get(FileDetail.ACCESS))
                                .reduce("", FileDetail.ACCESS::stricter));
    }

    /** The name that means this recording wherever it stands in the list, and whatever its label. */
    public static String nameOf(int number) {
        return "file " + number;
    }

    public static String namedBy(Description segment) {
        return segment.first(Fields.RECORDING).map(Value::text).orElse("");
    }

    /**
     * The master of the one recording that the text names: by its label, its file's name, its place among the recordings, or
     * the last word of its label or name, as in "B". An empty text names the first.
     */
    public Optional<RecordFile> named(String text) {
        String name = TextFolding.fold(text);
        Matcher number = BY_NUMBER.matcher(name);
        Stream<Predicate<RecordFile>> ways = Stream.of(
                file -> number.matches() && file.number() == Integer.parseInt(number.group(1)),
                file -> name.isEmpty()
                        ? versions.get(0).contains(file)
                        : TextFolding.fold(file.get(FileDetail.LABEL)).equals(name),
                file -> TextFolding.fold(file.name()).equals(name.replaceFirst(".*[/\\\\]", "")),
                file -> name.matches("[1-9]\\d{0,3}")
                        ? versions.indexOf(versionsOf(file)) + 1 == Integer.parseInt(name)
                        : file.stem().equals(name),
                file -> !number.matches()
                        && Stream.of(TextFolding.fold(file.get(FileDetail.LABEL)), file.stem())
                                .anyMatch(own -> !own.isEmpty() && lastWord(own).equals(lastWord(name))));
        return ways.map(way -> versions.stream()
                        .filter(all -> all.stream().anyMatch(way))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0).get(0));
    }

    private static String lastWord(String name) {
        return name.replaceFirst(".*[ _.-]", "");
    }

    /** A transcript belongs to the recording that it names, or whose name its own goes on from, or that stands before it, or to the first. */
    public Optional<RecordFile> recordingOf(RecordFile file) {
        if (file.kind() != MediaFile.Kind.TRANSCRIPT) {
            return Optional.of(versionsOf(file).get(0))
                    .filter(master -> master.kind().plays());
        }
        if (!file.get(FileDetail.RECORDING).isEmpty()) {
            return named(file.get(FileDetail.RECORDING));
        }
        List<RecordFile> before = files.subList(0, files.indexOf(file));
        return recordings().stream()
                .filter(master -> goesOnFrom(file, master))
                .reduce((first, later) -> later.stem().length() > first.stem().length()
                                || (later.stem().equals(first.stem()) && before.contains(later))
                        ? later
                        : first)
                .or(() -> before.stream()
                        .filter(other -> other.kind().plays())
                        .reduce((first, later) -> later)
                        .map(other -> versionsOf(other).get(0)))
                .or(() -> named(""));
    }

    private static boolean goesOnFrom(RecordFile transcript, RecordFile master) {
        return !master.stem().isEmpty() && transcript.stem().matches(Pattern.quote(master.stem()) + "([ _.-].*)?");
    }

    /** Where it is not known which recording the passage or the file belongs to, the passage falls on the file. */
    public boolean fallsOn(ClosedPassage passage, RecordFile file) {
        Optional<RecordFile> closed = named(passage.recording());
        Optional<RecordFile> own = recordingOf(file);
        boolean isGuessed = file.kind() == MediaFile.Kind.TRANSCRIPT
                && file.get(FileDetail.RECORDING).isEmpty()
                && own.filter(master -> goesOnFrom(file, master)).isEmpty();
        // A video and its separate sound have one name, and so have two copies of one file.
        return (file.kind().plays() || file.kind() == MediaFile.Kind.TRANSCRIPT)
                && (closed.isEmpty()
                        || own.isEmpty()
                        || closed.equals(own)
                        || isGuessed
                        || areNamesakes(closed.get(), own.get()));
    }

    public List<TimeSpan> withheld(RecordFile file, List<ClosedPassage> passages) {
        return TimeSpan.union(
                passages.stream().filter(passage -> fallsOn(passage, file)).map(ClosedPassage::span));
    }

    /** Whether the segment tells of what is withheld: its middle lies in a closed passage, or it is a marker on a restricted file. */
    public boolean hides(Description segment, List<ClosedPassage> passages) {
        Optional<RecordFile> recording = named(namedBy(segment));
        TimeSpan span = TimeSpan.of(segment);
        long middle = span.end() == TimeSpan.ENDLESS ? span.start() : (span.start() + span.end()) / 2;
        return (segment.has(Fields.MARKED_BY)
                        && recording.map(file -> accessOf(file) != Access.OPEN).orElse(segment.has(Fields.RECORDING)))
                || (segment.reading(Fields.START).isPresent()
                        && passages.stream()
                                .anyMatch(passage -> passage.span().overlaps(new TimeSpan(middle, middle))
                                        && recording
                                                .map(file -> fallsOn(passage, file))
                                                .orElse(true)));
    }

    /** The segment with the number of its recording, unless the item has only one recording and the segment is in it. */
    public Description placed(Description segment, String recording) {
        Optional<RecordFile> found = named(recording);
        return versions.isEmpty() || (versions.size() == 1 && found.isPresent())
                ? segment
                : segment.with(
                        Fields.RECORDING_NUMBER,
                        Value.exactly(found.map(RecordFile::number).orElse(0)));
    }
}
