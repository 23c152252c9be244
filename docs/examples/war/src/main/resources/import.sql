INSERT INTO owl (id, name, species, hatched) VALUES (1, 'Hedwig', 'Snowy owl', '2019-05-14')
INSERT INTO owl (id, name, species, hatched) VALUES (2, 'Archie', 'Tawny owl', '2021-04-02')
INSERT INTO owl (id, name, species, hatched) VALUES (3, 'Pip', 'Barn owl', '2023-06-21')
