/** What an account can take away: sheets, a collection as a zip or a book, and sound files. */
package org.sonoteca.server.desk.export;
