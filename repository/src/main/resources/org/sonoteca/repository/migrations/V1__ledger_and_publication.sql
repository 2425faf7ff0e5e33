-- Instants are seconds since 1970 UTC. Days are ISO 8601 text. Flags are 0 or 1.
-- A graph is a description in the form of LedgerGraph.

-- One row.
CREATE TABLE archive (
    identity        TEXT    NOT NULL,
    -- No change that is still to be committed can get an earlier datestamp.
    watermark       BIGINT  NOT NULL,
    last_number     BIGINT  NOT NULL,
    -- The last publication number that replaced or withdrew something.
    last_retraction BIGINT  NOT NULL,
    base_url        TEXT    NOT NULL,
    repository_id   TEXT    NOT NULL,
    wall_years      INTEGER NOT NULL,
    edition         INTEGER NOT NULL,
    -- The other settings that shape what is published, as lines of name=value, each percent-encoded.
    settings        TEXT    NOT NULL
);

-- The ledger: everything, restricted or not.

CREATE TABLE record (
    id        TEXT    NOT NULL PRIMARY KEY,
    revision  INTEGER NOT NULL,
    deleted   INTEGER NOT NULL,
    level     TEXT    NOT NULL,
    -- The last possible day of recording; 9999-12-31 for a date with no end.
    latest    TEXT,
    -- A digest of what the record handed down when it was last worked out.
    standing  TEXT,
    review_on TEXT,
    -- The record that a deleted one was merged into.
    successor TEXT
);
CREATE INDEX record_review ON record (review_on) WHERE review_on IS NOT NULL;

CREATE TABLE revision (
    id       TEXT    NOT NULL REFERENCES record,
    revision INTEGER NOT NULL,
    saved_at BIGINT  NOT NULL,
    origin   TEXT    NOT NULL,
    deleted  INTEGER NOT NULL,
    graph    BLOB    NOT NULL,
    PRIMARY KEY (id, revision)
);

-- Every code and source identifier that a record has had.
CREATE TABLE name (
    name TEXT NOT NULL PRIMARY KEY,
    id   TEXT NOT NULL REFERENCES record
);
CREATE INDEX name_record ON name (id);

-- The names that a record refers to, known or not. holds = 1 names a parent.
CREATE TABLE link (
    id    TEXT    NOT NULL REFERENCES record,
    name  TEXT    NOT NULL,
    holds INTEGER NOT NULL,
    PRIMARY KEY (id, name)
);
CREATE INDEX link_name ON link (name, holds);

-- Records and entities whose publication may be out of date.
CREATE TABLE queue (
    id TEXT NOT NULL PRIMARY KEY
);

-- The publication: only what has been released.

CREATE TABLE publication (
    id        TEXT    NOT NULL PRIMARY KEY,
    number    BIGINT  NOT NULL UNIQUE,
    datestamp BIGINT  NOT NULL,
    -- A level, or 'entity'; 'withdrawn' once the graph is gone.
    kind      TEXT    NOT NULL,
    -- Whether OAI-PMH has ever listed it.
    listed    INTEGER NOT NULL,
    sets      TEXT    NOT NULL,
    digest    TEXT    NOT NULL,
    -- An item's share in the totals of its groups.
    millis    BIGINT  NOT NULL,
    bytes     BIGINT  NOT NULL,
    graph     BLOB,
    -- The prefixes of the formats that a record has, and that it has ever had, each between spaces.
    -- A row whose id is a tilde and a group's id stands for that group's formats that nest its contents.
    formats   TEXT    NOT NULL,
    offered   TEXT    NOT NULL
);
CREATE INDEX publication_datestamp ON publication (datestamp, number);
CREATE INDEX publication_listed ON publication (listed, number);
CREATE INDEX publication_kind ON publication (kind, id);

-- A cache: a missing row is rendered again.
CREATE TABLE rendering (
    number BIGINT NOT NULL,
    format TEXT   NOT NULL,
    xml    BLOB   NOT NULL,
    PRIMARY KEY (number, format)
);

-- Every set that a record has been in. A deleted header is shown in all of them.
CREATE TABLE membership (
    id     TEXT    NOT NULL,
    spec   TEXT    NOT NULL,
    number BIGINT  NOT NULL,
    shown  INTEGER NOT NULL,
    PRIMARY KEY (id, spec)
);
CREATE INDEX membership_spec ON membership (spec, shown, number);

-- The records that a page lists: those in a record, those that name an entity, and under '' those at the top.
CREATE TABLE listing (
    id       TEXT NOT NULL,
    under    TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    PRIMARY KEY (id, under)
);
CREATE INDEX listing_under ON listing (under, sort_key, id);

-- How many released records spell an entity in each way.
CREATE TABLE spelling (
    entity   TEXT    NOT NULL,
    text     TEXT    NOT NULL,
    language TEXT    NOT NULL,
    reading  TEXT    NOT NULL,
    uses     INTEGER NOT NULL,
    PRIMARY KEY (entity, text, language, reading)
);

-- Other names under which a record has been published: its ARK, its former codes, and its numbers in Telemeta.
CREATE TABLE alias (
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    id   TEXT NOT NULL,
    PRIMARY KEY (kind, name)
);
CREATE INDEX alias_record ON alias (id, kind);

-- The OAI-PMH repositories that the archive harvests. An absent text is ''.
CREATE TABLE source (
    url        TEXT   NOT NULL,
    set_spec   TEXT   NOT NULL,
    prefix     TEXT   NOT NULL,
    access     TEXT   NOT NULL,
    collection TEXT   NOT NULL,
    -- Seconds between runs; 0 for none.
    every      BIGINT NOT NULL,
    -- The first responseDate of the last run that ended, and of the run that has not; and where that one goes on.
    since      TEXT   NOT NULL,
    started    TEXT   NOT NULL,
    token      TEXT   NOT NULL,
    last_run   BIGINT NOT NULL,
    outcome    TEXT   NOT NULL,
    PRIMARY KEY (url, set_spec)
);

-- The records that each source has given. seen is 0 until the current full run has met the record.
CREATE TABLE supplied (
    url      TEXT    NOT NULL,
    set_spec TEXT    NOT NULL,
    name     TEXT    NOT NULL,
    seen     INTEGER NOT NULL,
    PRIMARY KEY (url, set_spec, name)
);
CREATE INDEX supplied_name ON supplied (name);

-- Each file or URL that a record names, and the job that makes its public forms.
CREATE TABLE media_file (
    source   TEXT    NOT NULL PRIMARY KEY,
    -- idle (a URL that nobody has asked for), waiting, running, done or failed.
    state    TEXT    NOT NULL,
    -- When a listener first asked for it, or 0.
    asked    BIGINT  NOT NULL DEFAULT 0,
    attempts INTEGER NOT NULL DEFAULT 0,
    retry_at BIGINT,
    percent  INTEGER NOT NULL DEFAULT 0,
    -- For staff. A file that is done may have one too.
    problem  TEXT    NOT NULL DEFAULT '',
    -- The size and time that the file had when it was read.
    stamp    TEXT    NOT NULL DEFAULT '',
    -- The name of the folder of its public forms, and what was measured, as lines of name=value.
    folder   TEXT    NOT NULL DEFAULT '',
    facts    TEXT    NOT NULL DEFAULT ''
);
CREATE INDEX media_file_state ON media_file (state, asked);

CREATE TABLE media_use (
    id     TEXT NOT NULL REFERENCES record,
    source TEXT NOT NULL,
    PRIMARY KEY (id, source)
);
CREATE INDEX media_use_source ON media_use (source);

-- The files of a released record that the public may have. A source is opened, and never shown.
CREATE TABLE offering (
    id       TEXT    NOT NULL,
    position INTEGER NOT NULL,
    source   TEXT    NOT NULL,
    type     TEXT    NOT NULL,
    PRIMARY KEY (id, position)
);

-- What the released items in a group add up to.
CREATE TABLE total (
    id       TEXT    NOT NULL PRIMARY KEY,
    millis   BIGINT  NOT NULL,
    bytes    BIGINT  NOT NULL,
    playable INTEGER NOT NULL
);
