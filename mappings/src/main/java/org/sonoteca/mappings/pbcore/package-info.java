/** PBCore 2, the format of public broadcasters. */
@NullMarked
package org.sonoteca.mappings.pbcore;

import org.jspecify.annotations.NullMarked;
