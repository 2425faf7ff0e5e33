/** What all routes share: headers, content negotiation, byte ranges and errors. */
@NullMarked
package org.sonoteca.server.http;

import org.jspecify.annotations.NullMarked;
