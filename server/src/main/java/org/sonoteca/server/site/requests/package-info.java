/** The form on which a visitor asks for access. */
package org.sonoteca.server.site.requests;
