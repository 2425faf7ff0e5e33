/** Works out what a change makes more public, before it is saved. {@link org.sonoteca.repository.Archive} runs the check for every writer. */
@NullMarked
package org.sonoteca.repository.openings;

import org.jspecify.annotations.NullMarked;
