/** The changes that people make at the desk or through the API. Each becomes entries of an import, and passes its checks. */
package org.sonoteca.repository.editing;
