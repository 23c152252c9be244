CREATE TABLE types (id BINARY(2) PRIMARY KEY, big BIGINT UNSIGNED, wide INT UNSIGNED, ratio DOUBLE, single FLOAT, flag TINYINT(1),
  moment DATETIME(3), stamp TIMESTAMP NULL, clock TIME, made YEAR, mood ENUM('sad', 'glad'), tags SET('a', 'b'), doc JSON,
  essay LONGTEXT, photo BLOB, spot GEOMETRY);
INSERT INTO types VALUES (x'fbff', 18446744073709551615, 4294967295, 0.1, 0.1, 5, '2021-03-04 05:06:07.25', '2021-03-04 05:06:07',
  '18:30', 2021, 'glad', 'a,b', '{"a": 1}', 'Long', x'00ff', POINT(1, 2));
INSERT INTO types (id) VALUES (x'ffff');
CREATE TABLE typed (id INT PRIMARY KEY, type_id BINARY(2), CONSTRAINT typed_types FOREIGN KEY (type_id) REFERENCES types (id));
INSERT INTO typed VALUES (1, x'fbff');
ALTER TABLE "Order" COMMENT '<script>orders</script>', MODIFY "class" VARCHAR(40) COMMENT '<b>kind</b>';
CREATE TABLE odd (id INT PRIMARY KEY, v TIME, w DATE, x BIT(1), y BIT(9));
INSERT INTO odd VALUES (1, '25:00:00', '0000-00-00', 1, 257), (2, '05:00:00', '2021-03-04', 0, NULL);
CREATE TABLE nick (code VARCHAR(9) PRIMARY KEY, title VARCHAR(9));
INSERT INTO nick VALUES ('Ann', 'Dr Ann');
CREATE TABLE post (id INT NOT NULL PRIMARY KEY, author VARCHAR(9), CONSTRAINT post_nick FOREIGN KEY (author) REFERENCES nick (code));
INSERT INTO post VALUES (1, 'ANN'), (2, 'Ann');
CREATE TABLE stray (k DATE NOT NULL PRIMARY KEY, n INT);
INSERT INTO stray VALUES ('0000-00-00', 1);
CREATE TABLE strayed (id INT NOT NULL PRIMARY KEY, k DATE, CONSTRAINT strayed_stray FOREIGN KEY (k) REFERENCES stray (k));
INSERT INTO strayed VALUES (7, '0000-00-00'), (8, NULL);
CREATE TABLE gone (v INT);
CREATE VIEW broken AS SELECT v FROM gone;
DROP TABLE gone
