/** The desk's pages for loading authorities, and for matching names with other people's services. */
@NullMarked
package org.sonoteca.server.desk.authorities;

import org.jspecify.annotations.NullMarked;
