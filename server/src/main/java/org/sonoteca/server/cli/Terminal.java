package org.sonoteca.server.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** A command's surroundings: its two output streams and its environment. */
final class Terminal {

    private static final int BAR = 30;

    private final PrintStream out;
    private final PrintStream err;
    private final Map<String, String> environment;
    private final boolean interactive;
    private long lastDrawn = System.nanoTime();
    private boolean barShown;

    Terminal(PrintStream out, PrintStream err, Map<String, String> environment) {
        this.out = out;
        this.err = err;
        this.environment = environment;
        // The launcher sets this, since Java cannot tell whether standard error is a terminal.
        this.interactive = environment.containsKey("SONOTECA_TERMINAL");
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    Map<String, String> environment() {
        return environment;
    }

    void result(String text) {
        clearBar();
        out.println(text);
    }

    /** Writes a result to a file, or with none to standard output. An earlier file stays until the new one is whole. */
    void deliver(@Nullable Path file, IOConsumer<OutputStream> writer) throws IOException {
        if (file == null) {
            clearBar();
            writer.accept(out);
            if (out.checkError()) {
                throw new IOException("standard output");
            }
            return;
        }
        boolean replace = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
        Path target = replace ? file.resolveSibling("." + file.getFileName() + ".partial") : file;
        try {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(target))) {
                writer.accept(stream);
            }
            if (replace) {
                Files.move(target, file, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            if (replace) {
                Files.deleteIfExists(target);
            }
        }
    }

    void say(String message) {
        clearBar();
        err.println(message);
    }

    /** A bar that is drawn over itself on a terminal, and now and then in a log. Quick work shows none. */
    DoubleConsumer progress(String activity) {
        return share -> {
            if (Duration.ofNanos(System.nanoTime() - lastDrawn).toMillis() > (interactive ? 150 : 5_000)) {
                lastDrawn = System.nanoTime();
                int percent = (int) Math.min(100, share * 100);
                int filled = percent * BAR / 100;
                clearBar();
                err.printf(
                        Locale.ROOT,
                        "%-10s [%s%s] %3d%%%s",
                        activity,
                        "#".repeat(filled),
                        "-".repeat(BAR - filled),
                        percent,
                        interactive ? "" : "\n");
                barShown = interactive;
            }
        };
    }

    private void clearBar() {
        if (barShown) {
            err.print("\r" + " ".repeat(BAR + 20) + "\r");
            barShown = false;
        }
    }
}
