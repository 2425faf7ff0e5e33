/** How the archive is used, as charts and as a sheet. */
package org.sonoteca.server.desk.usage;
