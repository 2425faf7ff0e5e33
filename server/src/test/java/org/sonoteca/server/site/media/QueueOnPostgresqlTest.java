package org.sonoteca.server.site.media;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sonoteca.server.Postgresql;

@Tag("slow")
@ExtendWith(Postgresql.class)
class QueueOnPostgresqlTest extends QueueTest {}
