/** The queue of visitors' requests for access, and the link by which a grant is used. */
package org.sonoteca.server.desk.requests;
