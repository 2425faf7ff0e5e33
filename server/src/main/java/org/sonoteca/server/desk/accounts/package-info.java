/** The pages for signing in and for managing accounts. */
@NullMarked
package org.sonoteca.server.desk.accounts;

import org.jspecify.annotations.NullMarked;
