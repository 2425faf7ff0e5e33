-- Instants are seconds since 1970 UTC. Days are ISO 8601 text. Flags are 0 or 1.
-- A graph is a description in the Turtle that StoredForm writes. Engine gives each database's words for the placeholders.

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
    id            TEXT    NOT NULL PRIMARY KEY,
    revision      INTEGER NOT NULL,
    deleted       INTEGER NOT NULL,
    level         TEXT    NOT NULL,
    -- Its sort key, then its code and titles without case or accents.
    label         TEXT    NOT NULL,
    -- The last possible day of recording; 9999-12-31 for a date with no end.
    latest        TEXT,
    -- The same for a group and all that is in it: '' for no date, and null until a moving wall asks for it.
    latest_within TEXT,
    -- A digest of what the record handed down when it was last worked out. Null while nothing has depended on it.
    standing      TEXT,
    review_on     TEXT,
    -- The record that a deleted one was merged into.
    successor     TEXT
) ${by_key};
CREATE INDEX record_review ON record (review_on) WHERE review_on IS NOT NULL;

-- One transaction's changes. The account is '' for a command.
CREATE TABLE edit (
    number  ${row_number} NOT NULL PRIMARY KEY,
    made_at BIGINT NOT NULL,
    account TEXT   NOT NULL,
    action  TEXT   NOT NULL,
    note    TEXT   NOT NULL
);

CREATE TABLE revision (
    id       TEXT    NOT NULL REFERENCES record,
    revision INTEGER NOT NULL,
    edit     BIGINT  NOT NULL,
    origin   TEXT    NOT NULL,
    deleted  INTEGER NOT NULL,
    graph    BLOB    NOT NULL,
    PRIMARY KEY (id, revision)
);

CREATE INDEX revision_edit ON revision (edit);

-- What the archive says of a person, place or term. broader holds ids, with spaces between them.
CREATE TABLE term (
    id        TEXT NOT NULL PRIMARY KEY,
    successor TEXT,
    broader   TEXT NOT NULL,
    graph     BLOB NOT NULL
);

-- An empty graph takes the term out.
CREATE TABLE term_revision (
    id    TEXT   NOT NULL,
    edit  BIGINT NOT NULL,
    graph BLOB   NOT NULL,
    PRIMARY KEY (id, edit)
);
CREATE INDEX term_revision_edit ON term_revision (edit);

-- Every code and source identifier that a record has had.
CREATE TABLE name (
    name TEXT NOT NULL PRIMARY KEY,
    id   TEXT NOT NULL REFERENCES record
) ${by_key};
CREATE INDEX name_record ON name (id);

-- The names that a record refers to, known or not. holds = 1 names a parent.
CREATE TABLE link (
    id    TEXT    NOT NULL REFERENCES record,
    name  TEXT    NOT NULL,
    holds INTEGER NOT NULL,
    PRIMARY KEY (id, name)
) ${by_key};
CREATE INDEX link_name ON link (name, holds);

-- Records and entities whose publication may be out of date.
CREATE TABLE queue (
    id TEXT NOT NULL PRIMARY KEY
) ${by_key};

-- The publication: only what has been released.

-- A row whose id is a tilde and a group's id stands for that group's formats that nest its contents.
CREATE TABLE publication (
    number      ${row_number} NOT NULL PRIMARY KEY,
    id          TEXT    NOT NULL UNIQUE,
    datestamp   BIGINT  NOT NULL,
    -- A level, 'entity' or 'nesting'; 'withdrawn' once the graph is gone.
    kind        TEXT    NOT NULL,
    -- The specs in its header, and all that it has ever had, with spaces between them.
    sets        TEXT    NOT NULL,
    former_sets TEXT    NOT NULL,
    -- The prefixes of the formats that a record has, and that it has ever had, each between spaces.
    formats     TEXT    NOT NULL,
    offered     TEXT    NOT NULL,
    -- The three parts of Fingerprint.
    own         TEXT    NOT NULL,
    context     TEXT    NOT NULL,
    outputs     TEXT    NOT NULL,
    -- The keys of its rows in listing, with a space after each value of under.
    sort_key    TEXT    NOT NULL,
    under       TEXT    NOT NULL,
    graph       BLOB
);
CREATE INDEX publication_datestamp ON publication (datestamp, number);
CREATE INDEX publication_offered ON publication (number, offered) WHERE offered <> '';
CREATE INDEX publication_kind ON publication (kind, id);
CREATE INDEX publication_unsettled ON publication (number) WHERE outputs = '';

-- A cache: a missing row is rendered again.
CREATE TABLE rendering (
    number BIGINT NOT NULL,
    format TEXT   NOT NULL,
    xml    BLOB   NOT NULL,
    PRIMARY KEY (number, format)
);

-- The sets in a row's header, and those above them.
CREATE TABLE membership (
    spec   TEXT   NOT NULL,
    number BIGINT NOT NULL,
    PRIMARY KEY (spec, number)
) ${by_key};

-- The records that a page lists: those in a record, those that name an entity, and under '' those at the top.
CREATE TABLE listing (
    under    TEXT    NOT NULL,
    sort_key TEXT    NOT NULL,
    id       TEXT    NOT NULL,
    -- The record's share in a total. shared = 1 if it has several parents.
    millis   BIGINT  NOT NULL,
    bytes    BIGINT  NOT NULL,
    playable INTEGER NOT NULL,
    shared   INTEGER NOT NULL,
    PRIMARY KEY (under, sort_key, id)
) ${by_key};

-- How many released records spell an entity in each way.
CREATE TABLE spelling (
    entity   TEXT    NOT NULL,
    text     TEXT    NOT NULL,
    language TEXT    NOT NULL,
    reading  TEXT    NOT NULL,
    uses     INTEGER NOT NULL,
    PRIMARY KEY (entity, text, language, reading)
) ${by_key};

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
) ${by_key};
CREATE INDEX media_use_source ON media_use (source);

-- The files of a released record that the public may have. A source is opened, and never shown.
CREATE TABLE offering (
    id       TEXT    NOT NULL,
    position INTEGER NOT NULL,
    source   TEXT    NOT NULL,
    type     TEXT    NOT NULL,
    PRIMARY KEY (id, position)
) ${by_key};

-- What the released items in a record add up to. No row means nothing.
CREATE TABLE total (
    id       TEXT    NOT NULL PRIMARY KEY,
    millis   BIGINT  NOT NULL,
    bytes    BIGINT  NOT NULL,
    playable INTEGER NOT NULL,
    shared   INTEGER NOT NULL
) ${by_key};
