/** The database: connections, transactions and migrations. */
@NullMarked
package org.sonoteca.repository.sql;

import org.jspecify.annotations.NullMarked;
