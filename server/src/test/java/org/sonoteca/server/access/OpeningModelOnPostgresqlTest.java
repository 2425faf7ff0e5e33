package org.sonoteca.server.access;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@ExtendWith(Postgresql.class)
class OpeningModelOnPostgresqlTest extends OpeningModelTest {}
