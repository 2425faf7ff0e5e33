package org.sonoteca.server.desk;

import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@ExtendWith(Postgresql.class)
class VocabulariesOnPostgresqlTest extends VocabulariesTest {}
