package org.sonoteca.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.readiness.Aggregator;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.review.AccessReview;
import org.sonoteca.server.readiness.AggregatorReadiness;
import org.sonoteca.server.readiness.ReadinessReports;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Report what may be public by mistake, what an aggregator would refuse, and Europeana's tiers.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--target",
            paramLabel = "NAME",
            description = "europeana, olac, isidore or oai. Default: all four.")
    private @Nullable String target;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, csv or html. Default: what the output file's name says, else text.")
    private @Nullable String format;

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path output;

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<Aggregator> targets = Stream.of(Aggregator.values())
                .filter(known -> target == null || known.name().equalsIgnoreCase(target))
                .toList();
        if (targets.isEmpty()) {
            throw new UsageException("--target: Write europeana, olac, isidore or oai. [target-unknown]");
        }
        String extension = FilenameUtils.getExtension(String.valueOf(output)).toLowerCase(Locale.ROOT);
        BiConsumer<AggregatorReadiness, Writer> form =
                switch (requireNonNullElse(format, extension.matches("csv|html") ? extension : "text")) {
                    case "text" -> ReadinessReports::text;
                    case "csv" -> ReadinessReports::csv;
                    case "html" -> ReadinessReports::html;
                    default -> throw new UsageException("--format: Write text, csv or html. [format-unknown]");
                };
        try (Archive archive = data.openExisting(terminal)) {
            archive.publish(terminal.progress("Publishing"));
            AggregatorReadiness readiness = AggregatorReadiness.of(
                    archive.publication(), AccessReview.of(archive), data.settings(terminal, archive), targets);
            terminal.deliver(output, out -> {
                Writer writer = new OutputStreamWriter(out, UTF_8);
                form.accept(readiness, writer);
                writer.flush();
            });
            return !readiness.review().setAside().isEmpty()
                            || readiness.sections().stream().anyMatch(section -> section.refused() > 0)
                    ? Sonoteca.REJECTED
                    : 0;
        }
    }
}
