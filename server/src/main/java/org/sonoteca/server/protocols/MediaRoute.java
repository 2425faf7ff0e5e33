package org.sonoteca.server.protocols;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.web.Lookup;
import org.sonoteca.server.web.Problem;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.ServletWebRequest;

/** Streams the file of a record whose recording is open, with byte ranges (RFC 9110, 14). */
@RestController
final class MediaRoute {

    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=\\s*(\\d*)-(\\d*)\\s*");

    private final Publication publication;

    private final Lookup lookup;

    MediaRoute(Publication publication, Lookup lookup) {
        this.lookup = lookup;
        this.publication = publication;
    }

    @GetMapping("/media/{id}")
    void stream(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) throws IOException {
        lookup.released(id, BaseUrl::media);
        Publication.Recording recording = publication.recording(id).orElseThrow(Problem::notFound);
        if (!Files.isRegularFile(recording.file()) || !Files.isReadable(recording.file())) {
            LoggerFactory.getLogger(MediaRoute.class)
                    .warn(
                            "The recording of {} is not at {}. Put it back, or import its new path.",
                            id,
                            recording.file());
            throw new Problem(503, "Recording not available", "The file cannot be reached at the moment.");
        }
        try (FileChannel file = FileChannel.open(recording.file())) {
            long length = file.size();
            long modified = Files.getLastModifiedTime(recording.file()).toMillis();
            String tag = '"' + Long.toHexString(length) + "-" + Long.toHexString(modified) + '"';
            response.setHeader("Accept-Ranges", "bytes");
            if (new ServletWebRequest(request, response).checkNotModified(tag)) {
                return;
            }
            boolean sameFile = tag.equals(requireNonNullElse(request.getHeader("If-Range"), tag));
            Optional<Span> asked =
                    sameFile ? range(String.valueOf(request.getHeader("Range")), length) : Optional.empty();
            Span span = asked.orElse(new Span(0, length));
            if (asked.isPresent() && span.start >= span.end) {
                response.setStatus(416);
                response.setHeader("Content-Range", "bytes */" + length);
                return;
            }
            asked.ifPresent(part -> {
                response.setStatus(206);
                response.setHeader("Content-Range", "bytes " + part.start + "-" + (part.end - 1) + "/" + length);
            });
            response.setContentType(recording.mediaType());
            response.setContentLengthLong(span.end - span.start);
            if (!request.getMethod().equals("HEAD")) {
                StreamUtils.copyRange(
                        Channels.newInputStream(file.position(span.start)),
                        response.getOutputStream(),
                        0,
                        span.end - span.start - 1);
            }
        }
    }

    /** The end is exclusive. */
    private record Span(long start, long end) {}

    /** Empty for no range, several, or one that is malformed: the whole file is then the answer. */
    private static Optional<Span> range(String header, long length) {
        Matcher range = ONE_RANGE.matcher(header);
        if (!range.matches() || (range.group(1) + range.group(2)).isEmpty()) {
            return Optional.empty();
        }
        if (range.group(1).isEmpty()) {
            return Optional.of(new Span(length - atMost(range.group(2), length), length));
        }
        long start = atMost(range.group(1), length);
        long last = range.group(2).isEmpty() ? length : atMost(range.group(2), length);
        return last < start ? Optional.empty() : Optional.of(new Span(start, Math.min(length, last + 1)));
    }

    private static long atMost(String digits, long limit) {
        return new BigInteger(digits).min(BigInteger.valueOf(limit)).longValue();
    }
}
