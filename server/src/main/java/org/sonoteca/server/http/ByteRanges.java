package org.sonoteca.server.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.catalina.Globals;
import org.springframework.util.StreamUtils;
import org.springframework.web.context.request.ServletWebRequest;

/** Answers with a file or a part of it (RFC 9110, 13 and 14). */
public record ByteRanges(HttpServletRequest request, HttpServletResponse response) {
    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=\\s*(\\d*)-(\\d*)\\s*");

    /** The end is exclusive. */
    public record Span(long start, long end) {}

    /** Sets the status and the headers. Returns the bytes to send; empty if the answer has no body. */
    public Optional<Span> prepare(String type, long length, String version) {
        String tag = '"' + version + '"';
        response.setHeader("Accept-Ranges", "bytes");
        if (new ServletWebRequest(request, response).checkNotModified(tag)) {
            return Optional.empty();
        }
        Optional<Span> asked = tag.equals(requireNonNullElse(request.getHeader("If-Range"), tag))
                ? range(String.valueOf(request.getHeader("Range")), length)
                : Optional.empty();
        Span span = asked.orElse(new Span(0, length));
        if (asked.isPresent() && span.start >= span.end) {
            response.setStatus(416);
            response.setHeader("Content-Range", "bytes */" + length);
            return Optional.empty();
        }
        if (asked.isPresent()) {
            response.setStatus(206);
            response.setHeader("Content-Range", "bytes " + span.start + "-" + (span.end - 1) + "/" + length);
        }
        response.setContentType(type);
        response.setContentLengthLong(span.end - span.start);
        return Optional.of(span)
                .filter(body -> length > 0 && !request.getMethod().equals("HEAD"));
    }

    /** @param version changes whenever the bytes do */
    public void send(Path file, String type, String version) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            Optional<Span> span = prepare(type, channel.size(), version);
            if (span.filter(this::isWorthHandingOver).isPresent()) {
                // Tomcat then has the kernel send it, and a slow listener holds no thread.
                request.setAttribute(
                        Globals.SENDFILE_FILENAME_ATTR, file.toRealPath().toString());
                request.setAttribute(Globals.SENDFILE_FILE_START_ATTR, span.orElseThrow().start);
                request.setAttribute(Globals.SENDFILE_FILE_END_ATTR, span.orElseThrow().end);
            } else if (span.isPresent()) {
                StreamUtils.copyRange(
                        Channels.newInputStream(channel.position(span.get().start)),
                        response.getOutputStream(),
                        0,
                        span.get().end - span.get().start - 1);
            }
        }
    }

    private boolean isWorthHandingOver(Span span) {
        return span.end - span.start > 48_000
                && Boolean.TRUE.equals(request.getAttribute(Globals.SENDFILE_SUPPORTED_ATTR));
    }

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
