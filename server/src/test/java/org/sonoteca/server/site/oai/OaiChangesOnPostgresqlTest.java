package org.sonoteca.server.site.oai;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@ExtendWith(Postgresql.class)
class OaiChangesOnPostgresqlTest extends OaiChangesTest {}
