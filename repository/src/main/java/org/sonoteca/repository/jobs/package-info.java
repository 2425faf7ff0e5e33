/** The queues of background work on files: access copies, analyses and fixity checks. */
@NullMarked
package org.sonoteca.repository.jobs;

import org.jspecify.annotations.NullMarked;
