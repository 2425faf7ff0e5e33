/** The languages of the pages: their words, and the choice among them. */
package org.sonoteca.server.i18n;
