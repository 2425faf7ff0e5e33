/** Who is asking, and what they may do. */
@NullMarked
package org.sonoteca.server.security;

import org.jspecify.annotations.NullMarked;
