package org.sonoteca.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sonoteca.catalogue.messages.MessageWording;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.openings.AccessOpeningRefusedException;
import org.sonoteca.server.settings.UsageException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The program. */
@Command(
        name = "sonoteca",
        description = "Publishes a sound or video archive's catalogue through OAI-PMH, SPARQL and the web.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Sonoteca.Version.class,
        sortOptions = false,
        subcommands = {
            ServeCommand.class,
            ImportCommand.class,
            ProfileCommand.class,
            ExportCommand.class,
            MediaCommand.class,
            CheckCommand.class,
            HarvestCommand.class,
            AuthorityCommand.class,
            RenameCommand.class,
            MergeCommand.class,
            DeleteCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class,
            ReindexCommand.class,
            MoveCommand.class,
            UserCommand.class,
            AutoComplete.GenerateCompletion.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done, perhaps with warnings",
            "1:some rows were rejected, or a check failed",
            "2:a wrong call, or input that cannot be read"
        })
public final class Sonoteca {

    static final int REJECTED = 1;
    static final int WRONG = 2;

    /** On a newer Java, Lucene gives advice that is for developers. A logger keeps its level only while it is held. */
    private static final Logger LUCENE = Logger.getLogger("org.apache.lucene");

    private Sonoteca() {}

    public static void main(String[] arguments) {
        LUCENE.setLevel(Level.SEVERE);
        System.exit(run(System.out, System.err, System.getenv(), arguments));
    }

    /** Runs a command, and returns its exit status. */
    static int run(PrintStream out, PrintStream err, Map<String, String> environment, String... arguments) {
        Terminal terminal =
                new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), environment);
        CommandLine.IFactory commands = new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                return Callable.class.isAssignableFrom(type)
                        ? type.getDeclaredConstructor(Terminal.class).newInstance(terminal)
                        : CommandLine.defaultFactory().create(type);
            }
        };
        return new CommandLine(new Sonoteca(), commands)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, terminal))
                .execute(arguments);
    }

    private static int explain(Exception failure, Terminal terminal) throws Exception {
        if (failure instanceof UnreadableInputException) {
            terminal.say(failure.getMessage() + "\nNothing was imported.");
        } else if (failure instanceof AccessOpeningRefusedException) {
            terminal.say(AccessChangeFormatter.oneLine(String.valueOf(failure.getMessage()))
                    + " Restrict those first, or add --reopen. [opening-refused]");
        } else if (failure instanceof ChangeRefusedException refusal) {
            refusal.details().forEach(detail -> terminal.say(MessageWording.COMMANDS.line(detail)));
        } else if (failure instanceof UsageException || failure instanceof StorageException) {
            terminal.say(String.valueOf(failure.getMessage()));
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            terminal.say("A file cannot be read or written: " + failure.getMessage()
                    + ". Check its folder, its permissions and the room on the disk. [file-failed]");
        } else {
            throw failure;
        }
        return WRONG;
    }

    static final class Version implements CommandLine.IVersionProvider {

        @Override
        public String[] getVersion() {
            return new String[] {
                "Sonoteca "
                        + requireNonNullElse(Sonoteca.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
