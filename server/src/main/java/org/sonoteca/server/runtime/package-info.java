/** The long-lived services that routes share: the Jena store, the search index and the media workers. */
@NullMarked
package org.sonoteca.server.runtime;

import org.jspecify.annotations.NullMarked;
