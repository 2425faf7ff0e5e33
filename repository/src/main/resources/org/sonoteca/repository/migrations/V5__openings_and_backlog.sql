-- What a large change has left to publish. It waits while the queue has anything.
CREATE TABLE backlog (
    id TEXT NOT NULL PRIMARY KEY
) ${by_key};

-- What could not be published, and is withdrawn until it is saved again. is_public = 1 if its access would release it.
CREATE TABLE set_aside (
    id        TEXT    NOT NULL PRIMARY KEY,
    cause     TEXT    NOT NULL,
    is_public INTEGER NOT NULL
);

-- Files that agreed with the ledger as it was after an edit: imports and exports by their SHA-256, and exports by name too.
CREATE TABLE known_file (
    file TEXT   NOT NULL,
    edit BIGINT NOT NULL,
    PRIMARY KEY (file, edit)
);

-- Files that gave a revision again, and so changed nothing.
CREATE TABLE repeated_revision (
    id       TEXT    NOT NULL,
    revision INTEGER NOT NULL,
    file     TEXT    NOT NULL,
    PRIMARY KEY (id, revision, file)
) ${by_key};

-- PostgreSQL's index takes 2,704 bytes, so a term's text is not part of a key.
CREATE TABLE spelling_by_entity (
    entity   TEXT    NOT NULL,
    text     TEXT    NOT NULL,
    language TEXT    NOT NULL,
    reading  TEXT    NOT NULL,
    uses     INTEGER NOT NULL
);
INSERT INTO spelling_by_entity (entity, text, language, reading, uses) SELECT entity, text, language, reading, uses FROM spelling;
DROP TABLE spelling;
ALTER TABLE spelling_by_entity RENAME TO spelling;
CREATE INDEX spelling_entity ON spelling (entity);

-- Nor is a link that is too long to name any record. The record keeps its text.
DELETE FROM link WHERE length(name) > 2000 AND name NOT IN (SELECT name FROM name);
