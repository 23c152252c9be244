CREATE TABLE "Order" ("select" INT NOT NULL PRIMARY KEY, "Unit Price" DECIMAL(8, 2), "No. of 'days'" INT,
  "class" VARCHAR(40), "Shipped?" DATE, "Discount %" INT);
INSERT INTO "Order" VALUES (1, 12.50, 3, '<img src=x onerror=alert(1)>', '2021-03-04', 5), (2, NULL, NULL, '=1+1', NULL, 0),
  (3, 0.99, 3, 'São Paulo', '1999-12-31', NULL);
CREATE TABLE "顧客" ("番号" VARCHAR(20) NOT NULL PRIMARY KEY, "name" VARCHAR(40), "Страна" VARCHAR(20),
  "code" VARCHAR(9) NOT NULL UNIQUE);
INSERT INTO "顧客" VALUES ('a/b c', '山田 <b>太郎</b>', 'Япония', 'Y'), ('plain', NULL, NULL, 'N'), ('x.y', 'Éva', 'Венгрия', 'E');
CREATE TABLE "Order Lines" ("line" INT NOT NULL, "order" INT NOT NULL, "key" VARCHAR(20), "payer" VARCHAR(9), "qty" INT,
  PRIMARY KEY ("order", "line"),
  CONSTRAINT line_order FOREIGN KEY ("order") REFERENCES "Order" ("select"),
  CONSTRAINT line_buyer FOREIGN KEY ("key") REFERENCES "顧客" ("番号"),
  CONSTRAINT line_payer FOREIGN KEY ("payer") REFERENCES "顧客" ("code"));
INSERT INTO "Order Lines" VALUES (1, 1, 'a/b c', 'E', 2), (2, 1, 'a/b c', 'E', 1), (1, 2, NULL, NULL, 7), (1, 3, 'x.y', 'Y', 7);
CREATE TABLE "parcel" ("id" INT NOT NULL PRIMARY KEY, "l" INT, "o" INT, "within_id" INT,
  CONSTRAINT parcel_line FOREIGN KEY ("o", "l") REFERENCES "Order Lines" ("order", "line"),
  CONSTRAINT parcel_parcel FOREIGN KEY ("within_id") REFERENCES "parcel" ("id"));
INSERT INTO "parcel" VALUES (1, 2, 1, NULL);
INSERT INTO "parcel" VALUES (2, 1, 2, 1), (3, 2, 1, 1);
CREATE TABLE "person" ("id" INT NOT NULL PRIMARY KEY, "first_name" VARCHAR(20), "last_name" VARCHAR(20));
INSERT INTO "person" VALUES (1, 'Ada', 'Byron'), (2, NULL, 'Plato');
CREATE TABLE "string" ("person_id" INT NOT NULL PRIMARY KEY, "text" VARCHAR(20),
  CONSTRAINT string_person FOREIGN KEY ("person_id") REFERENCES "person" ("id"));
INSERT INTO "string" VALUES (1, ''), (2, ' padded ');
CREATE TABLE "log" ("person_id" INT, "what" VARCHAR(20), CONSTRAINT log_person FOREIGN KEY ("person_id") REFERENCES "person" ("id"));
INSERT INTO "log" VALUES (1, 'in'), (1, 'in'), (1, 'IN'), (NULL, NULL), (NULL, NULL), (2, 'out'), (1, 'In'), (1, 'in');
CREATE TABLE "letter" ("id" INT NOT NULL PRIMARY KEY, "from_id" INT, "to_id" INT,
  CONSTRAINT letter_from FOREIGN KEY ("from_id") REFERENCES "person" ("id"),
  CONSTRAINT letter_to FOREIGN KEY ("to_id") REFERENCES "person" ("id"));
INSERT INTO "letter" VALUES (1, 1, 2), (2, 2, NULL);
CREATE TABLE "empty" ("id" INT NOT NULL PRIMARY KEY, "note" VARCHAR(9));
CREATE TABLE "v1.2 ""q"" `t` #1" ("a""b" INT NOT NULL PRIMARY KEY, "c`d" VARCHAR(9), "<i>e</i>" VARCHAR(9));
INSERT INTO "v1.2 ""q"" `t` #1" VALUES (1, 'one', 'uno'), (2, 'two', NULL);
CREATE VIEW "Lines by Order" AS SELECT o."class", l."qty" FROM "Order" o LEFT JOIN "Order Lines" l ON l."order" = o."select";
CREATE TABLE "country" ("id" INT NOT NULL PRIMARY KEY, "name" VARCHAR(20));
INSERT INTO "country" VALUES (1, 'Georgia'), (2, 'Georgia'), (3, ''), (4, 'Peru');
CREATE TABLE "city" ("id" INT NOT NULL PRIMARY KEY, "name" VARCHAR(20), "country" INT,
  CONSTRAINT city_country FOREIGN KEY ("country") REFERENCES "country" ("id"));
INSERT INTO "city" VALUES (1, 'Tbilisi', 1), (2, 'Batumi', 1), (3, 'Atlanta', 2), (4, 'Utopia', 3), (5, 'Lima', 4), (6, 'Troy', NULL);
CREATE TABLE "sale" ("code" VARCHAR(9) NOT NULL PRIMARY KEY);
INSERT INTO "sale" VALUES ('50%'), ('c');
CREATE TABLE "db" ("a[0], b" INT NOT NULL PRIMARY KEY, "a(0)_ b" INT, "-x" INT, "_all" INT);
INSERT INTO "db" VALUES (1, 2, 3, 4)
