package org.sonoteca.server;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

@Tag("slow")
@ExtendWith(Postgresql.class)
class LeakOnPostgresqlTest extends LeakTest {}
