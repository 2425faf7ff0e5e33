/** The OAI-PMH provider. XOAI models and writes the responses; arguments, tokens and paging are Sonoteca's. */
@NullMarked
package org.sonoteca.oai;

import org.jspecify.annotations.NullMarked;
