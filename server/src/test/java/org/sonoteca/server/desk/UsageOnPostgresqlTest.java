package org.sonoteca.server.desk;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class UsageOnPostgresqlTest extends UsageTest {}
