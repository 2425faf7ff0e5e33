/** The pages for staff alone: arranging, importing, bulk edits, history and vocabularies. */
package org.sonoteca.server.desk.curation;
