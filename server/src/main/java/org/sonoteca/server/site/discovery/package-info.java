/** What crawlers, feed readers and data catalogues look for. */
@NullMarked
package org.sonoteca.server.site.discovery;

import org.jspecify.annotations.NullMarked;
