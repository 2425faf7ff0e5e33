package org.sonoteca.server.cli;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class BackupOnPostgresqlTest extends BackupTest {}
