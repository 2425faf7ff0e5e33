package org.sonoteca.server.access;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class AccessRequestsOnPostgresqlTest extends AccessRequestsTest {}
