INSERT INTO keeper (id, name) VALUES (1, 'North'), (2, 'South');
INSERT INTO owl (id, name, keeper_id) VALUES (1, 'Hedwig', 1), (2, 'Archie', 1), (3, 'Pip', 2), (4, 'Stray', NULL);
INSERT INTO owl_tags (owl_id, tags) VALUES (1, 'white'), (1, 'wise'), (2, 'wise'), (3, 'small');
INSERT INTO feather (id) SELECT x FROM SYSTEM_RANGE(1, 12000);
