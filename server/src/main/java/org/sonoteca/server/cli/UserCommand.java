package org.sonoteca.server.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.server.desk.accounts.AccountAdminRoutes;
import org.sonoteca.server.security.Passwords;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "user",
        description = "Add an account, list them, or print a link that sets a password.",
        subcommands = {UserCommand.Add.class, UserCommand.Link.class, UserCommand.ListAll.class})
final class UserCommand {

    private static void printLink(Archive archive, Settings settings, String name, Terminal terminal) {
        terminal.say("This link sets the password of " + name + ", once, within a week. The server must be running.");
        terminal.result(Passwords.link(
                archive.accounts(),
                settings.archiveIdentity(archive.publication().publicationSettings())
                        .base(),
                name,
                AccountAdminRoutes.LINK));
    }

    @Command(name = "add", description = "Add an account, and print the link at which its password is set.")
    static final class Add implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "NAME")
        private String name = "";

        @Option(
                names = "--role",
                paramLabel = "ROLE",
                description =
                        "administrator, documentalist, researcher, member or visitor. Default: administrator for the first account, else visitor.")
        private @Nullable String role;

        @Option(names = "--email", paramLabel = "ADDRESS", description = "Where a forgotten password's link is sent.")
        private String email = "";

        @Mixin
        private DataFolderOption data = new DataFolderOption();

        Add(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            Optional<Role> chosen = Optional.ofNullable(role)
                    .map(
                            typed -> Role.named(typed)
                                    .orElseThrow(
                                            () -> new UsageException(
                                                    "--role: Write administrator, documentalist, researcher, member or visitor. [role-unknown]")));
            Settings settings = data.settings(terminal);
            try (Archive archive = data.openOrCreate(settings)) {
                Accounts accounts = archive.accounts();
                Account account = new Account(
                        Account.key(name),
                        "",
                        email,
                        chosen.orElse(accounts.all().isEmpty() ? Role.ADMINISTRATOR : Role.VISITOR),
                        LocalDate.MAX,
                        List.of(),
                        Map.of());
                accounts.add(account);
                terminal.say(
                        "Added " + account.name() + ", as " + account.role().word() + ".");
                printLink(archive, settings, account.name(), terminal);
                return 0;
            }
        }
    }

    @Command(name = "link", description = "Print a link that sets an account's password.")
    static final class Link implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "NAME")
        private String name = "";

        @Mixin
        private DataFolderOption data = new DataFolderOption();

        Link(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            try (Archive archive = data.openExisting(terminal)) {
                Account account = archive.accounts()
                        .valid(name)
                        .orElseThrow(() -> new UsageException(TextCleaning.quoted(name)
                                + " is no account, or has expired. See sonoteca user list. [account-unknown]"));
                printLink(archive, data.settings(terminal), account.name(), terminal);
                return 0;
            }
        }
    }

    @Command(name = "list", description = "List the accounts, with their roles and last days.")
    static final class ListAll implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DataFolderOption data = new DataFolderOption();

        ListAll(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            try (Archive archive = data.openExisting(terminal)) {
                archive.accounts()
                        .all()
                        .forEach(account -> terminal.result(
                                account.name() + "\t" + account.role().word()
                                        + (account.expires().equals(LocalDate.MAX) ? "" : "\t" + account.expires())));
                return 0;
            }
        }
    }
}
