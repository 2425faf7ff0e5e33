package org.sonoteca.server.formats;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@ExtendWith(Postgresql.class)
class OaiFormatsOnPostgresqlTest extends OaiFormatsTest {}
