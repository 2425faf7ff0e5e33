/** Daily counts of how the archive is used. */
package org.sonoteca.repository.usage;
