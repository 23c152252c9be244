CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE DOMAIN positive AS int CHECK (VALUE > 0);
CREATE TABLE types (id uuid PRIMARY KEY, big bigint, ratio float8, single real, flag boolean, moment timestamp, instant timestamptz,
  clock time, mood mood, amount positive, doc json, tree jsonb, list text[], words tsvector, host inet, span interval, cash money,
  spot point, bits bit(3), zoned timetz, letters char(3), photo bytea);
INSERT INTO types VALUES ('a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 9007199254740993, 0.1, 0.1, true, '2021-03-04 05:06:07.25',
  '2021-03-04 05:06:07+02', '18:30', 'glad', 5, '{"a":1}', '{"a":1}', '{x,"y z"}', 'owl nest', '10.0.0.1', '3 days', 1234.5,
  '(1,2)', B'101', '18:30+02', 'abc', '\x00ff');
INSERT INTO types (id) VALUES ('b0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11');
COMMENT ON TABLE "Order" IS '<script>orders</script>';
COMMENT ON COLUMN "Order"."class" IS '<b>kind</b>';
CREATE TABLE visit (at timestamptz, id int, person_id int, type_id uuid REFERENCES types, PRIMARY KEY (at, id)) PARTITION BY RANGE (id);
CREATE TABLE visit_1 PARTITION OF visit FOR VALUES FROM (0) TO (10);
CREATE TABLE visit_2 PARTITION OF visit FOR VALUES FROM (10) TO (20);
ALTER TABLE visit_1 ADD FOREIGN KEY (person_id) REFERENCES person;
INSERT INTO visit VALUES ('2021-03-04 05:06:07.123456Z', 1, 1, 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'), ('2022-01-01Z', 11, 1, NULL);
CREATE TABLE odd (id int PRIMARY KEY, v numeric, w date);
INSERT INTO odd VALUES (1, 'NaN', 'infinity'), (2, 5, '2021-03-04');
CREATE EXTENSION citext;
CREATE TABLE nick (code citext PRIMARY KEY, title VARCHAR(9));
INSERT INTO nick VALUES ('Ann', 'Dr Ann');
CREATE TABLE post (id INT NOT NULL PRIMARY KEY, author citext, CONSTRAINT post_nick FOREIGN KEY (author) REFERENCES nick (code));
INSERT INTO post VALUES (1, 'ANN'), (2, 'Ann');
CREATE TABLE era (day date PRIMARY KEY, at timestamptz, clock time);
INSERT INTO era VALUES ('-infinity', 'infinity', '24:00'), ('0044-03-15 BC', NULL, NULL), ('1582-10-10', '1215-06-15 12:00Z', '00:00');
CREATE TABLE deed (id int PRIMARY KEY, day date REFERENCES era);
INSERT INTO deed VALUES (1, '-infinity'), (2, '0044-03-15 BC'), (3, '1582-10-10');
CREATE TABLE stray (k numeric NOT NULL PRIMARY KEY, n INT);
INSERT INTO stray VALUES ('NaN', 1);
CREATE TABLE strayed (id INT NOT NULL PRIMARY KEY, k numeric, CONSTRAINT strayed_stray FOREIGN KEY (k) REFERENCES stray (k));
INSERT INTO strayed VALUES (7, 'NaN'), (8, NULL);
CREATE TABLE account (id int PRIMARY KEY, code text, name text);
CREATE UNIQUE INDEX ON account (code) INCLUDE (name);
CREATE UNIQUE INDEX ON account (name) WHERE id < 0;
INSERT INTO account VALUES (1, 'a', 'Cash'), (2, 'b', 'Cash');
CREATE TABLE entry (id int PRIMARY KEY, code text REFERENCES account (code));
INSERT INTO entry VALUES (1, 'b'), (2, 'b'), (3, NULL);
CREATE TABLE attachment (id int PRIMARY KEY, file oid);
INSERT INTO attachment VALUES (1, 12), (2, 4000000000);
CREATE MATERIALIZED VIEW broken AS SELECT 1 AS v WITH NO DATA
