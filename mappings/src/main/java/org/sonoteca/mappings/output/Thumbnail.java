package org.sonoteca.mappings.output;

import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.vocabularies.Fields;

/** The picture that stands for a published record. */
public record Thumbnail(String url, Kind kind) {

    /** A record's thumbnail is of the first kind that it has. */
    public enum Kind {
        IMAGE("image/"),
        POSTER("video/"),
        WAVEFORM("audio/");

        private final String mediaType;

        Kind(String mediaType) {
            this.mediaType = mediaType;
        }
    }

    /** A recording has a picture only once it has been measured. */
    public static Optional<Thumbnail> of(String id, Description published, BaseUrl base) {
        return Stream.of(Kind.values())
                .filter(kind -> kind == Kind.IMAGE || published.has(Fields.PLAYING_TIME))
                .flatMap(kind -> published.all(Fields.FILE).stream()
                        .filter(file -> file.text().startsWith(kind.mediaType))
                        .map(file ->
                                new Thumbnail(base.media(id, Integer.parseInt(file.reading())) + "/poster.jpg", kind)))
                .findFirst();
    }
}
