package org.sonoteca.server.site.records;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class LastingLinksOnPostgresqlTest extends LastingLinksTest {}
