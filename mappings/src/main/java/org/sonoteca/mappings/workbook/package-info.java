/** Excel's workbooks as tables of text. */
@NullMarked
package org.sonoteca.mappings.workbook;

import org.jspecify.annotations.NullMarked;
