/** The Lucene index, which follows the publication and so holds public data alone. */
package org.sonoteca.repository.search;
