/** The invented catalogue that the benchmark imports. */
package org.sonoteca.benchmark.catalogue;
