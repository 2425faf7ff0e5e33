/** Accounts, their secrets, and what each keeps on its desk. */
package org.sonoteca.repository.accounts;
