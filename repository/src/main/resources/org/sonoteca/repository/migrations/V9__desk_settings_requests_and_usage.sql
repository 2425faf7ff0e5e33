-- The settings that were chosen at the desk, by their names in sonoteca.yml.
CREATE TABLE desk_setting (
    name  TEXT NOT NULL PRIMARY KEY,
    value TEXT NOT NULL
);

-- The archive's own texts and pictures that were saved at the desk, by file name, in Base64.
CREATE TABLE desk_page (
    name    TEXT NOT NULL PRIMARY KEY,
    content TEXT NOT NULL
);

-- The sources that were added at the desk. They may be harvested only from the hosts that the settings allow.
CREATE TABLE desk_source (
    url TEXT NOT NULL PRIMARY KEY
);

-- A visitor's request for access, and the decision on it. An absent text is ''.
CREATE TABLE access_request (
    number     BIGINT  NOT NULL PRIMARY KEY,
    record     TEXT    NOT NULL REFERENCES record,
    made_at    BIGINT  NOT NULL,
    name       TEXT    NOT NULL,
    email      TEXT    NOT NULL,
    purpose    TEXT    NOT NULL,
    language   TEXT    NOT NULL,
    -- The text that the visitor accepted.
    conditions TEXT    NOT NULL,
    -- waiting, granted, declined or revoked.
    state      TEXT    NOT NULL,
    consulted  TEXT    NOT NULL DEFAULT '',
    decided_by TEXT    NOT NULL DEFAULT '',
    decided_at BIGINT  NOT NULL DEFAULT 0,
    -- What staff wrote to the visitor, such as further conditions.
    answer     TEXT    NOT NULL DEFAULT '',
    -- The id of the record that was granted, and the grant's last day.
    granted    TEXT    NOT NULL DEFAULT '',
    last_day   TEXT    NOT NULL DEFAULT '',
    -- The SHA-256 of the secret in the visitor's link.
    link       TEXT    NOT NULL DEFAULT '',
    erased     INTEGER NOT NULL DEFAULT 0
);
CREATE INDEX access_request_link ON access_request (link);

-- Daily counts. The scope is the id of a record, with all that is in it, or '' for the whole archive.
-- The detail is the host of a referring site, or the format of a harvest.
CREATE TABLE usage_count (
    scope  TEXT   NOT NULL,
    day    TEXT   NOT NULL,
    kind   TEXT   NOT NULL,
    detail TEXT   NOT NULL,
    times  BIGINT NOT NULL,
    PRIMARY KEY (scope, day, kind, detail)
) ${by_key};
CREATE INDEX usage_count_day ON usage_count (day);
