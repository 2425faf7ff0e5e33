/** The analyses, one to a class; {@code docs/figures.md} says how well each does. */
package org.sonoteca.media.analysers;
