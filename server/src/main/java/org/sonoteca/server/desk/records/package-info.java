/** The pages of those who have an account: restricted records, forms, markers, playlists and saved searches. */
package org.sonoteca.server.desk.records;
