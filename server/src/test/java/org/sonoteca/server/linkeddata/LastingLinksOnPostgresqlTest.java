package org.sonoteca.server.linkeddata;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@ExtendWith(Postgresql.class)
class LastingLinksOnPostgresqlTest extends LastingLinksTest {}
