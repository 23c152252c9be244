INSERT INTO aviary (id, name) VALUES (1, 'North wood'), (2, 'Old barn')
INSERT INTO owl (id, name, species, hatched, aviary_id) VALUES (1, 'Hedwig', 'Snowy owl', '2019-05-14', 1)
INSERT INTO owl (id, name, species, hatched, aviary_id) VALUES (2, 'Archie', 'Tawny owl', '2021-04-02', 1)
INSERT INTO owl (id, name, species, hatched, aviary_id) VALUES (3, 'Pip', 'Barn owl', '2023-06-21', 2)
