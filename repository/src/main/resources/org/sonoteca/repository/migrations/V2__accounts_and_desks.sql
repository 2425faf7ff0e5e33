-- An absent text is ''. An account is never removed, as the history names it.
CREATE TABLE account (
    name       TEXT   NOT NULL PRIMARY KEY,
    full_name  TEXT   NOT NULL,
    email      TEXT   NOT NULL,
    role       TEXT   NOT NULL,
    -- Its last day.
    expires    TEXT   NOT NULL,
    -- The network addresses that stand for it without a password, with spaces between them.
    ranges     TEXT   NOT NULL,
    password   TEXT   NOT NULL DEFAULT '',
    last_login BIGINT NOT NULL DEFAULT 0
);

-- An account may see and hear all that is in the record, up to that day.
CREATE TABLE permit (
    account TEXT NOT NULL REFERENCES account,
    record  TEXT NOT NULL REFERENCES record,
    expires TEXT NOT NULL,
    PRIMARY KEY (account, record)
);

-- Sessions, API tokens and one-time links, by their SHA-256.
CREATE TABLE secret (
    digest  TEXT   NOT NULL PRIMARY KEY,
    purpose TEXT   NOT NULL,
    account TEXT   NOT NULL,
    label   TEXT   NOT NULL,
    made_at BIGINT NOT NULL,
    ends_at BIGINT NOT NULL
);

CREATE TABLE playlist (
    id          TEXT NOT NULL PRIMARY KEY,
    account     TEXT NOT NULL REFERENCES account,
    title       TEXT NOT NULL,
    description TEXT NOT NULL
);

CREATE TABLE playlist_entry (
    playlist TEXT    NOT NULL REFERENCES playlist,
    record   TEXT    NOT NULL REFERENCES record,
    position INTEGER NOT NULL,
    PRIMARY KEY (playlist, record)
);

-- The query is that of the search's address.
CREATE TABLE saved_search (
    id       TEXT   NOT NULL PRIMARY KEY,
    account  TEXT   NOT NULL REFERENCES account,
    title    TEXT   NOT NULL,
    query    TEXT   NOT NULL,
    saved_at BIGINT NOT NULL
);
