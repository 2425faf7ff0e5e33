/** The ways into the holdings without a word typed: the home page, lists, the map, and what surrounds a record. */
package org.sonoteca.server.site.browse;
