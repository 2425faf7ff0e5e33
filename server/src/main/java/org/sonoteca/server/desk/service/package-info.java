/** What the desk's pages and the API share: the archive as one person may read and change it. */
package org.sonoteca.server.desk.service;
