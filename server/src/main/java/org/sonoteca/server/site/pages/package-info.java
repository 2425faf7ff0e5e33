/** The routes of static files and of the archive's own pages. */
@NullMarked
package org.sonoteca.server.site.pages;

import org.jspecify.annotations.NullMarked;
