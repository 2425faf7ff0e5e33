/** The pages for those who query: the library of questions, and the data model. */
package org.sonoteca.server.research;
