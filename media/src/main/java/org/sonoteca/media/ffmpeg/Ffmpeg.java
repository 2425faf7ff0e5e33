package org.sonoteca.media.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.media.MediaException;

/** The FFmpeg program. */
public record Ffmpeg(Path program) {
    /** A filter that pads a video's sound, which may start after its pictures. */
    public static final String FROM_FIRST_PICTURE = "aresample=async=1:first_pts=0";

    private static final Logger LOG = LoggerFactory.getLogger(Ffmpeg.class);
    private static final int KEPT_LINES = 400;
    private static final Pattern SIGNALLED = Pattern.compile("Exiting normally, received signal \\d+\\.");

    /** A playlist in place of a recording could make FFmpeg read other files. */
    private static final List<String> ONLY_PLAIN_FILES = List.of(
            "-protocol_whitelist",
            "file",
            "-format_whitelist",
            "wav,w64,aiff,flac,ogg,mp3,aac,mov,matroska,avi,mpeg,mpegvideo,jpeg_pipe,png_pipe");

    /** @param log the last lines of its messages */
    public record Run(int status, List<String> log) {}

    /** Someone told FFmpeg to stop, as Ctrl+C and systemd do along with Sonoteca. The file is not to blame. */
    public static final class StoppedException extends IOException {
        private static final long serialVersionUID = 1;

        StoppedException() {
            super("FFmpeg was stopped from outside. Its file stays in the queue. [ffmpeg-stopped]");
        }
    }

    /**
     * The system's, if it has the encoders; else the packaged one.
     *
     * @param tools where the packaged one is unpacked
     */
    public static synchronized Ffmpeg find(String searchPath, Path tools) throws IOException, InterruptedException {
        for (String folder : searchPath.split(File.pathSeparator, -1)) {
            for (String name : List.of("ffmpeg", "ffmpeg.exe")) {
                Ffmpeg found = new Ffmpeg(Path.of(folder.replace("\"", ""), name));
                if (found.program.isAbsolute() && Files.isExecutable(found.program) && found.encodes()) {
                    return found;
                }
            }
        }
        String name = packagedName(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
        try (InputStream packaged =
                name.isEmpty() ? null : Ffmpeg.class.getResourceAsStream("/ws/schild/jave/nativebin/" + name)) {
            if (packaged == null) {
                throw new MediaException("ffmpeg-missing.none");
            }
            LOG.warn("This machine has no FFmpeg with libmp3lame and libx264, so an old packaged build is in use."
                    + " Install the system's FFmpeg, which gets security updates. [ffmpeg-packaged]");
            return unpack(
                    packaged, Files.createDirectories(tools).toAbsolutePath().resolve(name));
        }
    }

    /** The name of JAVE's build for a platform, or an empty text if it has none. The jar holds at most one build. */
    static String packagedName(String system, String architecture) {
        boolean isIntel = architecture.equals("amd64") || architecture.equals("x86_64");
        if (!isIntel && !architecture.equals("aarch64")) {
            return "";
        } else if (system.startsWith("Linux")) {
            return isIntel ? "ffmpeg-amd64" : "ffmpeg-aarch64";
        } else if (system.startsWith("Mac")) {
            return isIntel ? "ffmpeg-x86_64-osx" : "ffmpeg-aarch64-osx";
        }
        return system.startsWith("Windows") && isIntel ? "ffmpeg-amd64.exe" : "";
    }

    private static Ffmpeg unpack(InputStream packaged, Path program) throws IOException {
        Path partial = program.resolveSibling("partial");
        Files.copy(packaged, partial, StandardCopyOption.REPLACE_EXISTING);
        if (!partial.toFile().setExecutable(true)) {
            throw new MediaException("ffmpeg-missing.packaged", program);
        }
        return new Ffmpeg(Files.move(partial, program, StandardCopyOption.ATOMIC_MOVE));
    }

    private boolean encodes() throws IOException, InterruptedException {
        StringBuilder encoders = new StringBuilder();
        run(List.of("-encoders"), Duration.ofMinutes(1), out -> encoders.append(new String(out.readAllBytes(), UTF_8)));
        return encoders.indexOf("libmp3lame") >= 0 && encoders.indexOf("libx264") >= 0;
    }

    /** The arguments that read one file. */
    public static List<String> reading(Path file) {
        return Stream.concat(ONLY_PLAIN_FILES.stream(), Stream.of("-i", "file:" + file.toAbsolutePath()))
                .toList();
    }

    /**
     * Runs FFmpeg. The process ends when this call does, also after an interrupt.
     *
     * @param output reads its standard output, to the end
     * @throws MediaException if it runs past the limit
     * @throws StoppedException if it is ended by SIGINT or SIGTERM
     */
    public Run run(List<String> arguments, Duration limit, IOConsumer<InputStream> output)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(program.toString(), "-hide_banner", "-nostdin", "-nostats", "-y"),
                                arguments.stream())
                        .toList())
                .start();
        Deque<String> log = new ArrayDeque<>();
        FutureTask<Boolean> messages = new FutureTask<>(() -> keepEnd(process.errorReader(UTF_8), log));
        FutureTask<Boolean> data = new FutureTask<>(() -> {
            try (InputStream out = process.getInputStream()) {
                output.accept(out);
                return true;
            }
        });
        try {
            Stream.of(messages, data).forEach(reader -> new Thread(reader, "ffmpeg").start());
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new MediaException("media-slow", limit.toSeconds());
            }
            messages.get();
            // Until FFmpeg has set up its own handler, the status is 128 and the signal's number.
            if (Set.of(130, 143).contains(process.exitValue())
                    || (process.exitValue() == 255 && log.stream().anyMatch(SIGNALLED.asMatchPredicate()))) {
                throw new StoppedException();
            }
            data.get();
            return new Run(process.exitValue(), List.copyOf(log));
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            process.destroyForcibly();
        }
    }

    private static boolean keepEnd(BufferedReader messages, Deque<String> log) throws IOException {
        try (messages) {
            messages.lines().forEach(line -> {
                log.add(line);
                if (log.size() > KEPT_LINES) {
                    log.remove();
                }
            });
        }
        return true;
    }
}
