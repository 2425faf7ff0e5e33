/** Backups that can be read without Sonoteca, and the way back from one. */
package org.sonoteca.repository.backup;
