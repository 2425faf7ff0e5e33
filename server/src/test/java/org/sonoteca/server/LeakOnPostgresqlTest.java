package org.sonoteca.server;

import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Postgresql.class)
class LeakOnPostgresqlTest extends LeakTest {}
