/** The routes that programs use: OAI-PMH, SPARQL, media and health. */
@NullMarked
package org.sonoteca.server.protocols;

import org.jspecify.annotations.NullMarked;
