/** An archive's data folder, and the ways into it. */
@NullMarked
package org.sonoteca.repository;

import org.jspecify.annotations.NullMarked;
