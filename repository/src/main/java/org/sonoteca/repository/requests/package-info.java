/** Visitors' requests for access, and the grants that staff make of them. */
package org.sonoteca.repository.requests;
