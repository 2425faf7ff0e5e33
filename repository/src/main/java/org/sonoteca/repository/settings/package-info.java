/** The settings and the pages that are kept in the database, so that every node has them. */
package org.sonoteca.repository.settings;
