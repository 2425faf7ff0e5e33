package org.sonoteca.server.listening;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@ExtendWith(Postgresql.class)
class QueueOnPostgresqlTest extends QueueTest {}
