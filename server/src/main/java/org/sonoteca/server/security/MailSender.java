package org.sonoteca.server.security;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.stereotype.Component;

/** Sends mail through the archive's own server, if it has named one. */
@Component
public final class MailSender implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MailSender.class);

    private final CurrentSettings current;
    private final ExecutorService sender = Executors.newSingleThreadExecutor(task -> new Thread(task, "mail"));

    MailSender(CurrentSettings current) {
        this.current = current;
    }

    public boolean isSet() {
        return !current.get().isDefault(Setting.SMTP_URL);
    }

    /** Runs the work later, so that an answer takes as long whether there is mail to send or not. */
    public void later(Runnable work) {
        sender.execute(work);
    }

    public void send(String to, String subject, String text) {
        Settings settings = current.get();
        URI server = URI.create(settings.text(Setting.SMTP_URL));
        List<String> login = server.getUserInfo() == null
                ? List.of()
                : List.of(server.getUserInfo().split(":", 2));
        boolean isSecure = server.getScheme().equals("smtps");
        boolean isHere = server.getHost().matches("localhost|127\\.0\\.0\\.1");
        Properties options = new Properties();
        Map.of(
                        "host",
                        server.getHost(),
                        "port",
                        server.getPort() > 0 ? server.getPort() : isSecure ? 465 : 587,
                        "ssl.enable",
                        isSecure,
                        "ssl.checkserveridentity",
                        true,
                        // The link is as good as a password, so it never crosses a network in the clear.
                        "starttls.enable",
                        !isSecure && !isHere,
                        "starttls.required",
                        !isSecure && !isHere,
                        "localhost",
                        URI.create(settings.base().url()).getHost(),
                        "connectiontimeout",
                        20_000,
                        "timeout",
                        20_000)
                .forEach((name, value) -> options.setProperty("mail.smtp." + name, String.valueOf(value)));
        options.setProperty("mail.from", settings.text(Setting.ADMIN_EMAIL));
        try {
            MimeMessage message = new MimeMessage(Session.getInstance(options));
            message.setFrom(new InternetAddress(
                    settings.text(Setting.ADMIN_EMAIL),
                    TextFolding.singleSpaced(settings.text(Setting.NAME)),
                    "UTF-8"));
            message.setRecipient(Message.RecipientType.TO, new InternetAddress(to, true));
            message.setSubject(TextFolding.singleSpaced(subject), "UTF-8");
            message.setText(text, "UTF-8");
            if (login.size() == 2) {
                Transport.send(message, login.get(0), login.get(1));
            } else {
                Transport.send(message);
            }
        } catch (MessagingException | IOException e) {
            LOG.warn(
                    "A mail to {} could not be sent: {}. Check the setting smtp-url. [mail-failed]",
                    to,
                    e.getMessage());
        }
    }

    @Override
    public void close() {
        sender.shutdown();
    }
}
