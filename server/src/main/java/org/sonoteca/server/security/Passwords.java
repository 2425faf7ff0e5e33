package org.sonoteca.server.security;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.time.Duration;
import java.util.Map;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.server.http.HttpProblemException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.password.Pbkdf2PasswordEncoder;

/** Sets and checks passwords, which are kept as salted PBKDF2 hashes. */
public final class Passwords {
    public static final int SHORTEST = 10;
    private static final int LONGEST = 200;
    private static final PasswordEncoder HASHES = new DelegatingPasswordEncoder(
            "pbkdf2@SpringSecurity_v5_8",
            Map.of("pbkdf2@SpringSecurity_v5_8", Pbkdf2PasswordEncoder.defaultsForSpringSecurity_v5_8()));

    private final Accounts accounts;
    private final DaoAuthenticationProvider checker;

    public Passwords(Accounts accounts) {
        this.accounts = accounts;
        // The hash is checked even for an unknown name, so that the time taken does not reveal which accounts exist.
        checker = new DaoAuthenticationProvider(name -> accounts.valid(name)
                .flatMap(account -> accounts.passwordHash(account.name())
                        .map(hash ->
                                User.withUsername(account.name()).password(hash).build()))
                .orElseThrow(() -> new UsernameNotFoundException("")));
        checker.setPasswordEncoder(HASHES);
    }

    public static void requireFit(String password) {
        if (password.length() < SHORTEST || password.length() > LONGEST) {
            throw new HttpProblemException(422, "password-length", SHORTEST, LONGEST).at("password");
        }
    }

    public void set(String account, String password) {
        requireFit(password);
        accounts.setPasswordHash(account, requireNonNull(HASHES.encode(composed(password))));
    }

    public boolean isRight(String account, String password) {
        try {
            return password.length() <= LONGEST
                    && checker.authenticate(
                                    UsernamePasswordAuthenticationToken.unauthenticated(account, composed(password)))
                            != null;
        } catch (AuthenticationException wrong) {
            return false;
        }
    }

    /** A one-time address at which the account's password is set. */
    public static String link(Accounts accounts, BaseUrl base, String account, Duration life) {
        return base + "/desk/password?key="
                + accounts.secrets().issue(AccountSecrets.Purpose.PASSWORD, account, "", life);
    }

    /** Keyboards differ in how they send an accent. */
    private static String composed(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }
}
