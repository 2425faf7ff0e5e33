/** Assembles the web server and its background jobs, and starts and stops them. */
@NullMarked
package org.sonoteca.server.app;

import org.jspecify.annotations.NullMarked;
