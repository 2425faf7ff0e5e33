package org.sonoteca.catalogue.published;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.AccessDecision;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Adds to a public description what its files show, and which of them the public may have. */
final class PublicMediaFields {
    private static final List<String> HEARD = List.of("speech", "music", "singing");

    private static final List<Field> MEASURED = Fields.all().stream()
            .filter(field -> field.type() == ValueType.NUMBER && !field.equals(Fields.BYTE_SIZE))
            .toList();

    private PublicMediaFields() {}

    static void add(SortedMap<Field, List<Value>> values, List<MediaFile> named, AccessDecision accessDecision) {
        List<MediaFile> files = named.stream()
                .filter(file -> !file.about().isCopy())
                .sorted(Comparator.comparing(file -> file.about().order()))
                .toList();
        List<MediaFile> sound =
                files.stream().filter(file -> !file.type().isEmpty()).toList();
        List<MediaFile> offered =
                sound.stream().filter(file -> file.about().isOffered()).toList();
        List<MediaFile> playable =
                offered.stream().filter(file -> file.kind().plays()).toList();
        List<MediaFile> recordings =
                sound.stream().filter(file -> file.kind().plays()).toList();
        if (!recordings.isEmpty()) {
            MediaFile first = recordings.get(0);
            values.putIfAbsent(Fields.FORMAT, List.of(Value.of(first.type())));
            values.putIfAbsent(
                    Fields.RESOURCE_TYPE,
                    PublicDescription.dcmiType(first.kind() == MediaFile.Kind.VIDEO ? "MovingImage" : "Sound"));
            addMeasurements(values, recordings);
        }
        if (accessDecision.grantTo(Audience.PUBLIC) == Grant.MEDIA) {
            playable.stream()
                    .limit(1)
                    .forEach(first -> values.put(Fields.STREAM, List.of(Value.of(first.servedType()))));
            values.put(
                    Fields.FILE,
                    offered.stream()
                            .map(file -> Value.of(file.servedType()).withReading(String.valueOf(file.position())))
                            .toList());
            values.put(
                    Fields.TRANSCRIPT_DIGEST,
                    offered.stream()
                            .flatMap(file -> Stream.ofNullable(file.facts().get(Fields.TRANSCRIPT_DIGEST.name())))
                            .map(Value::of)
                            .toList());
            // What is heard in a recording is as restricted as the recording.
            values.put(
                    Fields.HEARD,
                    HEARD.stream()
                            .filter(kind -> playable.stream()
                                    .anyMatch(file -> List.of(file.facts()
                                                    .getOrDefault(MediaFile.HEARD, "")
                                                    .split(" "))
                                            .contains(kind)))
                            .map(Value::of)
                            .toList());
            if (playable.isEmpty() && !recordings.isEmpty()) {
                values.put(Fields.RESTRICTION, List.of(Value.of("stated")));
            }
            if (files.stream()
                    .anyMatch(file -> file.type().isEmpty() && file.about().isOffered())) {
                values.put(Fields.MEDIA_FAULT, exactly("true"));
            }
        } else if (!recordings.isEmpty() || accessDecision.access() == Access.ON_REQUEST) {
            values.put(
                    Fields.RESTRICTION,
                    List.of(Value.of(
                            accessDecision.inForce().isEmpty()
                                    ? "unstated"
                                    : accessDecision.inForce().stream()
                                                    .anyMatch(rule -> rule.wall() && rule.level() != Access.OPEN)
                                            ? "moving-wall"
                                            : "stated")));
        }
    }

    private static void addMeasurements(SortedMap<Field, List<Value>> values, List<MediaFile> recordings) {
        MEASURED.forEach(field -> Optional.ofNullable(recordings.get(0).facts().get(field.name()))
                .ifPresent(number -> values.put(field, exactly(number))));
        // A sum of some of the recordings would be wrong.
        if (recordings.stream().noneMatch(file -> file.facts().isEmpty())) {
            Duration time = recordings.stream()
                    .map(file -> Duration.parse(file.facts().getOrDefault(Fields.PLAYING_TIME.name(), "PT0S")))
                    .reduce(Duration.ZERO, Duration::plus);
            values.put(Fields.PLAYING_TIME, exactly(time));
            values.putIfAbsent(Fields.DURATION, exactly(Duration.ofSeconds(Math.max(1, time.toSeconds()))));
            values.put(
                    Fields.BYTE_SIZE,
                    exactly(recordings.stream()
                            .mapToLong(file -> Long.parseLong(file.facts().getOrDefault(Fields.BYTE_SIZE.name(), "0")))
                            .sum()));
        }
    }

    private static List<Value> exactly(Object machine) {
        return List.of(Value.exactly(machine));
    }
}
