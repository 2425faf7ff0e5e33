/** The JSON API. It takes a token, and has the rights of that token's account. */
package org.sonoteca.server.desk.api;
