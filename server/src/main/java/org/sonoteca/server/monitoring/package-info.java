/** What the operator sees of a running server, and the limits that keep it answering. */
package org.sonoteca.server.monitoring;
