/** The pages for people: what each shows, ready for its template. */
@NullMarked
package org.sonoteca.server.view;

import org.jspecify.annotations.NullMarked;
