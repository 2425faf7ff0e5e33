/** The pages for the archive's settings, its own pages, its backups and its harvests. */
package org.sonoteca.server.desk.administration;
