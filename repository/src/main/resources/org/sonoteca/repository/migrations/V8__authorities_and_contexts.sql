-- The entries of GeoNames and Glottolog that the operator has loaded.
CREATE TABLE authority (
    id         TEXT    NOT NULL PRIMARY KEY,
    name       TEXT    NOT NULL,
    type       TEXT    NOT NULL,
    code       TEXT    NOT NULL,
    parent     TEXT    NOT NULL,
    point      TEXT    NOT NULL,
    population INTEGER NOT NULL
) ${by_key};
CREATE INDEX authority_code ON authority (code) WHERE code <> '';

-- Each of their names, in the form in which names are compared.
CREATE TABLE authority_name (
    name TEXT NOT NULL,
    id   TEXT NOT NULL,
    PRIMARY KEY (name, id)
) ${by_key};
-- What a record's formats showed of its parents and the settings when it was published, by the digest in publication.context.
CREATE TABLE context (
    digest  TEXT NOT NULL,
    part    TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (digest, part)
);
DROP INDEX publication_unsettled;

-- Stored XML is compressed from now on, except the provenance. It is made again when it is needed.
DELETE FROM rendering WHERE format IN ('oai_dc', 'edm');
