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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.files.MediaTypeDetector;

/** The FFmpeg program. */
public record Ffmpeg(Path program) {

    private static final Logger LOG = LoggerFactory.getLogger(Ffmpeg.class);
    /** Of the start of its messages, and as many of their end. */
    private static final int KEPT_LINES = 200;

    /** What each program has answered about itself. */
    private static final Map<List<Object>, String> ANSWERS = new ConcurrentHashMap<>();

    private static final Pattern SIGNALLED = Pattern.compile("(\\[info] )?Exiting normally, received signal \\d+\\.");

    /** A playlist in place of a recording could make FFmpeg read other files. */
    private static final List<String> ONLY_PLAIN_FILES = List.of(
            "-protocol_whitelist",
            "file",
            "-format_whitelist",
            "wav,w64,aiff,flac,ogg,mp3,aac,mov,matroska,avi,mpeg,mpegvideo,jpeg_pipe,png_pipe");

    /** @param log the first and the last lines of its messages */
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
        String encoders = ask("-encoders");
        return encoders.contains("libmp3lame") && encoders.contains("libx264");
    }

    /** Whether it has the option, such as {@code -fps_mode}. */
    public boolean hasOption(String option) throws IOException, InterruptedException {
        return ask("-h", "long").lines().anyMatch(line -> line.matches(option + "\\b.*"));
    }

    /** @param codec by FFmpeg's name for it */
    boolean decodes(String codec) throws IOException, InterruptedException {
        return ask("-codecs").lines().anyMatch(line -> line.matches(" D\\S+ +" + Pattern.quote(codec) + " .*"));
    }

    private String ask(String... question) throws IOException, InterruptedException {
        List<Object> key = List.of(program, Files.getLastModifiedTime(program), List.of(question));
        if (!ANSWERS.containsKey(key)) {
            run(
                    List.of(question),
                    Duration.ofMinutes(1),
                    out -> ANSWERS.put(key, new String(out.readAllBytes(), UTF_8)));
        }
        return ANSWERS.getOrDefault(key, "");
    }

    /** The arguments that read one file. They name its format, which FFmpeg may guess wrongly. */
    public static List<String> reading(Path file) throws IOException {
        return Stream.of(
                        ONLY_PLAIN_FILES.stream(),
                        MediaTypeDetector.demuxerOf(file).stream().flatMap(format -> Stream.of("-f", format)),
                        Stream.of("-i", "file:" + file.toAbsolutePath()))
                .flatMap(words -> words)
                .toList();
    }

    /** Runs a conversion of the file, and returns its warnings. If it fails, further runs find out whether the file is to blame. */
    public List<String> convert(Path file, List<String> arguments, Duration limit, IOConsumer<InputStream> output)
            throws IOException, InterruptedException {
        Run run = run(
                Stream.concat(Stream.of("-loglevel", "level+info"), arguments.stream())
                        .toList(),
                limit,
                output);
        // The other lines quote the file's tags, which may say anything.
        List<String> warnings =
                run.log.stream().filter(line -> !line.contains("[info]")).toList();
        if (run.status == 0) {
            return warnings;
        }
        boolean isReadable = succeeds(Stream.concat(reading(file).stream(), Stream.of("-t", "10", "-f", "null", "-"))
                .toList());
        throw new MediaException(
                isReadable || !works() ? "ffmpeg-failed.conversion" : "media-corrupt.ffmpeg-failed",
                reason(new Run(run.status, warnings)));
    }

    /** Whether it can process a sound that it makes itself. */
    boolean works() throws IOException, InterruptedException {
        return succeeds(List.of("-f", "lavfi", "-i", "anullsrc", "-t", "0.1", "-f", "framehash", "-"));
    }

    private boolean succeeds(List<String> arguments) throws IOException, InterruptedException {
        return run(arguments, Duration.ofMinutes(2), InputStream::readAllBytes).status == 0;
    }

    static String reason(Run run) {
        return TextCleaning.quoted(run.log.stream()
                .filter(line -> line.matches("(?i).*(error|invalid|space|not |unrecognized).*"))
                .findFirst()
                .orElse("status " + run.status));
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
        List<String> log = new ArrayList<>();
        FutureTask<Boolean> messages = new FutureTask<>(() -> keepEnds(process.errorReader(UTF_8), log));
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

    private static boolean keepEnds(BufferedReader messages, List<String> log) throws IOException {
        try (messages) {
            // A long tag goes on over lines that start with a colon.
            messages.lines()
                    .filter(line -> !line.stripLeading().startsWith(":"))
                    .forEach(line -> {
                        log.add(line);
                        if (log.size() > 2 * KEPT_LINES) {
                            log.remove(KEPT_LINES);
                        }
                    });
        }
        return true;
    }
}
