CREATE TABLE "types" ("id" UUID PRIMARY KEY, "big" BIGINT, "ratio" DOUBLE PRECISION, "single" REAL, "flag" BOOLEAN,
  "moment" TIMESTAMP(3), "instant" TIMESTAMP WITH TIME ZONE, "clock" TIME, "mood" ENUM('sad', 'glad'), "essay" CLOB,
  "photo" BLOB, "hash" BINARY(2), "doc" JSON, "list" INT ARRAY, "span" INTERVAL DAY, "zoned" TIME WITH TIME ZONE);
INSERT INTO "types" VALUES ('a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', 9007199254740993, 0.1, 0.1, TRUE, '2021-03-04 05:06:07.25',
  '2021-03-04 05:06:07+02', '18:30:00', 'glad', 'Long', X'00ff', X'0102', JSON '{"a":1}', ARRAY[1, 2], INTERVAL '3' DAY, '18:30:00+02');
INSERT INTO "types" ("id") VALUES ('b0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11');
COMMENT ON TABLE "Order" IS '<script>orders</script>';
COMMENT ON COLUMN "Order"."class" IS '<b>kind</b>';
CREATE TABLE "odd" ("id" INT PRIMARY KEY, "v" DOUBLE PRECISION, "w" DECFLOAT);
INSERT INTO "odd" VALUES (1, CAST('NaN' AS DOUBLE PRECISION), CAST('Infinity' AS DECFLOAT)), (2, 5, 1.5);
CREATE TABLE "nick" ("code" VARCHAR_IGNORECASE(9) PRIMARY KEY, "title" VARCHAR(9));
INSERT INTO "nick" VALUES ('Ann', 'Dr Ann');
CREATE TABLE "post" ("id" INT NOT NULL PRIMARY KEY, "author" VARCHAR_IGNORECASE(9), CONSTRAINT post_nick FOREIGN KEY ("author") REFERENCES "nick" ("code"));
INSERT INTO "post" VALUES (1, 'ANN'), (2, 'Ann');
CREATE VIEW "broken" AS SELECT 1 / ("id" - "id") AS "v" FROM "person"
