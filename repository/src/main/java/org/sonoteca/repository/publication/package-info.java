/** What has been released. Public outputs read this package alone, so they hold nothing to filter. */
@NullMarked
package org.sonoteca.repository.publication;

import org.jspecify.annotations.NullMarked;
