package org.sonoteca.server.site.media;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.testing.archive.Postgresql;

@ExtendWith(Postgresql.class)
class AnalysisOnPostgresqlTest extends AnalysisTest {}
