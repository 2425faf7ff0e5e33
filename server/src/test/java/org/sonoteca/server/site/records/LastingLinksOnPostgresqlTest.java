package org.sonoteca.server.site.records;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@ExtendWith(Postgresql.class)
class LastingLinksOnPostgresqlTest extends LastingLinksTest {}
