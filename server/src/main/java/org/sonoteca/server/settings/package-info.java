/** The operator's settings: from sonoteca.yml, then the environment, then flags. */
@NullMarked
package org.sonoteca.server.settings;

import org.jspecify.annotations.NullMarked;
