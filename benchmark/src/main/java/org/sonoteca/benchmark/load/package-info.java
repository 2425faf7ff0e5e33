/** Sonoteca with many records, many clients, or an import under way. */
package org.sonoteca.benchmark.load;
