package org.sonoteca.server.formats;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class OaiFormatsOnPostgresqlTest extends OaiFormatsTest {}
