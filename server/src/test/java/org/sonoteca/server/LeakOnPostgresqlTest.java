package org.sonoteca.server;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class LeakOnPostgresqlTest extends LeakTest {}
