/** Who is asking, what they may do, and the pages for signing in and for accounts. */
package org.sonoteca.server.accounts;
