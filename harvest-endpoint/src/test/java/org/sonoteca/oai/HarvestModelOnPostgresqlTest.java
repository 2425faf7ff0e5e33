package org.sonoteca.oai;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class HarvestModelOnPostgresqlTest extends HarvestModelTest {}
