-- What the migrations and queries take from SQLite, so that both databases share them.
CREATE DOMAIN blob AS bytea;
CREATE FUNCTION instr(text, text) RETURNS integer LANGUAGE sql IMMUTABLE AS 'SELECT strpos($1, $2)';
