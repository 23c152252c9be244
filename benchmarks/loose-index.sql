-- Compares a strict search with a loose one, without and with its index: psql -f loose-index.sql
-- It leaves nothing behind. The times are medians of five counts, in milliseconds.
BEGIN;
SET LOCAL jit = off;
CREATE EXTENSION IF NOT EXISTS pg_trgm;
CREATE TEMPORARY TABLE track AS
  SELECT CASE WHEN n % 10 = 0 THEN 'Canção ' ELSE 'Song ' END || md5(CAST(n AS text)) AS name
  FROM generate_series(1, 100000) n;

CREATE FUNCTION pg_temp.fold(name text) RETURNS text LANGUAGE sql IMMUTABLE AS $$ SELECT
  CASE WHEN octet_length(name) = char_length(name)
  THEN regexp_replace(lower(name COLLATE "C") COLLATE "default",
    ' [\t-\r ]+|[\t-\r][\t-\r ]*', ' ', 'g')
  ELSE regexp_replace(replace(replace(translate(lower(normalize(regexp_replace(normalize(name, NFD),
    '([A-Za-zøØłŁđĐı])[\u0300-\u036f]+', '\1', 'g'), NFC)),
    'øØłŁđĐıς‘’‚‛“”„‟‐‑‒–—―−', 'oollddiσ''''''''""""-------'),
    'ß', 'ss'), 'ẞ', 'ss'), '[\t-\r \u00a0\u2000-\u200a\u202f\u3000]+', ' ', 'g') END
$$;

CREATE FUNCTION pg_temp.median(test text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
  began timestamptz;
  times numeric[];
BEGIN
  FOR run IN 1..5 LOOP
    began := clock_timestamp();
    EXECUTE 'SELECT count(*) FROM track WHERE ' || test;
    times := array_append(times, 1000 * extract(epoch FROM clock_timestamp() - began));
  END LOOP;
  RETURN (SELECT round(t, 2) FROM unnest(times) t ORDER BY t OFFSET 2 LIMIT 1);
END $$;

ANALYZE track;
SELECT pg_temp.median($$lower(name) LIKE '%c4ca4%'$$) AS strict_scan,
  pg_temp.median($$pg_temp.fold(name) LIKE '%c4ca4%'$$) AS loose_scan;

CREATE INDEX ON track USING gin (pg_temp.fold(name) gin_trgm_ops);
ANALYZE track;
SELECT pg_temp.median($$pg_temp.fold(name) LIKE '%c4ca4%'$$) AS loose_with_index;
ROLLBACK;
