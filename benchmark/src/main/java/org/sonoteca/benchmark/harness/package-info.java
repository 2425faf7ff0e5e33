/** Starts programs, asks them, times them, and prints the tables. */
package org.sonoteca.benchmark.harness;
