-- Each restore from a backup. A harvester that last came in this span may hold changes that were lost.
CREATE TABLE restoration (
    lost_from   BIGINT NOT NULL,
    restored_at BIGINT NOT NULL
);

-- The SHA-256 that each master had when it was first read, and what the last check found.
CREATE TABLE fixity (
    source     TEXT   NOT NULL PRIMARY KEY,
    sha256     TEXT   NOT NULL,
    checked_at BIGINT NOT NULL,
    problem    TEXT   NOT NULL
);
CREATE INDEX fixity_faulty ON fixity (source) WHERE problem <> '';

-- Each backup that was finished.
CREATE TABLE backup (
    made_at BIGINT NOT NULL
);
