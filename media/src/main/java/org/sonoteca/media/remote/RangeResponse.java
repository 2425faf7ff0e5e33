package org.sonoteca.media.remote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.media.MediaException;

/**
 * A host's answer to a request for a range (RFC 9110, 14.4 and 15.3.7). A 206 may hold less than was asked for.
 *
 * @param total the file's length; negative if the host does not say
 * @param validator what tells this version of the file from another; empty if the host gives nothing that does
 */
record RangeResponse(int status, long start, long total, String validator, InputStream body) implements Closeable {
    private static final Pattern RANGE = Pattern.compile("(?i)bytes[ =](\\d{1,18})-\\d+/(\\d{1,18}|\\*)");

    static RangeResponse of(HttpResponse<InputStream> response) throws IOException {
        HttpHeaders headers = response.headers();
        // 8.8.1: a weak tag says nothing of the bytes.
        String validator = headers.firstValue("ETag")
                .filter(tag -> !tag.startsWith("W/"))
                .or(() -> headers.firstValue("Last-Modified").filter(time -> isStrong(time, headers)))
                .orElse("");
        if (response.statusCode() != 206) {
            return new RangeResponse(
                    response.statusCode(),
                    0,
                    headers.firstValueAsLong("Content-Length").orElse(-1),
                    validator,
                    response.body());
        }
        Matcher range = RANGE.matcher(headers.firstValue("Content-Range").orElse(""));
        if (!range.matches()) {
            response.body().close();
            throw new MediaException("media-origin.wrong-bytes");
        }
        return new RangeResponse(
                206,
                Long.parseLong(range.group(1)),
                range.group(2).equals("*") ? -1 : Long.parseLong(range.group(2)),
                validator,
                response.body());
    }

    /** 8.8.2.2: a date tells versions apart only if it is well before the answer's own. Some hosts always give the present time. */
    private static boolean isStrong(String modified, HttpHeaders headers) {
        try {
            Function<String, Instant> time = text -> DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from);
            return headers.firstValue("Date")
                    .map(time)
                    .filter(now -> now.isAfter(time.apply(modified).plusSeconds(2)))
                    .isPresent();
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    /** A file that has only just changed gains its date as a validator while it is being read. */
    boolean isSameVersion(String otherValidator, long otherTotal) {
        return total == otherTotal
                && (validator.isEmpty() || otherValidator.isEmpty() || validator.equals(otherValidator));
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}
