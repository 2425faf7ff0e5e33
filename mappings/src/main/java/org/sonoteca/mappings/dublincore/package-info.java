/** Dublin Core: simple, qualified and OLAC records in saved OAI-PMH responses, and oai_dc for harvesters. */
@NullMarked
package org.sonoteca.mappings.dublincore;

import org.jspecify.annotations.NullMarked;
