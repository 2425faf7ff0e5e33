/** The commands. Results go to standard output, and all else to standard error. */
@NullMarked
package org.sonoteca.server.cli;

import org.jspecify.annotations.NullMarked;
