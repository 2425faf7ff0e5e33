/** Sonoteca beside other programs, an earlier release, and itself on PostgreSQL. */
package org.sonoteca.benchmark.comparison;
