/** The search pages, their addresses, and suggestions. */
package org.sonoteca.server.site.search;
