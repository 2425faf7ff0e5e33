/** The web server, and what all its routes share: headers, negotiation and errors. */
@NullMarked
package org.sonoteca.server.web;

import org.jspecify.annotations.NullMarked;
