/** Harvests other OAI-PMH repositories. */
@NullMarked
package org.sonoteca.oai.client;

import org.jspecify.annotations.NullMarked;
