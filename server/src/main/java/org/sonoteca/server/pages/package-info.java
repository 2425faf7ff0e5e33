/** The pages for people: what each shows, ready for its template. */
@NullMarked
package org.sonoteca.server.pages;

import org.jspecify.annotations.NullMarked;
