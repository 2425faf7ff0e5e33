/** What Sonoteca tells its users about their input, apart from its wording. */
@NullMarked
package org.sonoteca.catalogue.messages;

import org.jspecify.annotations.NullMarked;
