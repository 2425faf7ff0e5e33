package org.sonoteca.benchmark.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Many clients at once, with wrk. */
public final class Wrk {

    private static final String SCRIPT = """
            local paths, next = {}, 0
            init = function(arguments)
              for path in io.lines(arguments[1]) do
                local address, range = path:match("(%S+) ?(%S*)")
                paths[#paths + 1] = wrk.format("GET", address, {Accept = "text/turtle, */*;q=0.1", Range = range ~= "" and range or nil})
              end
            end
            request = function()
              next = next % #paths + 1
              return paths[next]
            end
            """;

    private final Path script;
    private final Path requests;
    private final String server;
    private final int clients;

    /** @param paths each may be followed by a space and a Range header */
    public Wrk(Path folder, String server, int clients, Stream<String> paths) throws IOException {
        this.script = Files.writeString(folder.resolve("wrk.lua"), SCRIPT);
        this.requests = Files.write(Files.createTempFile(folder, "requests-", ".txt"), paths.toList());
        this.server = server;
        this.clients = clients;
    }

    /** Ranges of 1 MB in the first ten. */
    public static Wrk listeners(Path folder, String server) throws IOException {
        return new Wrk(
                folder,
                server,
                32,
                IntStream.range(0, 10).mapToObj(Wrk::range).map(range -> SonotecaUnderTest.TAPE + " " + range));
    }

    public static String range(int number) {
        return "bytes=" + number * 1_000_000 + "-" + (number * 1_000_000 + 999_999);
    }

    public ChildProcess start(int seconds) throws IOException {
        return start(seconds, clients);
    }

    private ChildProcess start(int seconds, int connections) throws IOException {
        return new ChildProcess(
                Path.of(requests + ".log"),
                Map.of(),
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds,
                "--timeout",
                "60",
                "-s",
                script,
                server,
                "--",
                requests);
    }

    /** Requests a second, all of which must succeed. */
    double rate(int seconds) throws IOException, InterruptedException {
        String output = start(seconds).finish();
        Timing.require(!output.contains("Non-2xx") && !output.contains("Socket errors"), "Requests failed:\n" + output);
        return Double.parseDouble(output.replaceFirst("(?s).*Requests/sec:\\s*(\\S+).*", "$1"));
    }

    public double warmRate(int warmUpSeconds, int runs) throws Exception {
        // One client leaves Java a core to compile on.
        start(warmUpSeconds, 1).finish();
        rate(5);
        return Timing.median(runs, () -> rate(5));
    }
}
