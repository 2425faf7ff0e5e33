/** Lists the records whose access the archivist should look at again. */
@NullMarked
package org.sonoteca.repository.review;

import org.jspecify.annotations.NullMarked;
