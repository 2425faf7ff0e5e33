/** The route of the OAI-PMH endpoint. */
@NullMarked
package org.sonoteca.server.site.oai;

import org.jspecify.annotations.NullMarked;
