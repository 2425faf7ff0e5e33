package org.sonoteca.server.security;

import java.util.stream.Stream;
import org.sonoteca.repository.accounts.Account;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;

/**
 * The account that makes a request.
 *
 * @param isRoom whether it is known only by its network address, as a reading room is
 */
public record CurrentUser(Account account, boolean isRoom) {

    public boolean may(Right right) {
        return isRoom ? right.compareTo(Right.READ) <= 0 : right.isHeldBy(account.role());
    }

    Authentication authentication() {
        return UsernamePasswordAuthenticationToken.authenticated(
                account.name(),
                null,
                AuthorityUtils.createAuthorityList(Stream.of(Right.values())
                        .filter(this::may)
                        .map(Right::name)
                        .toList()));
    }
}
