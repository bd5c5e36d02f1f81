INSERT INTO birds (id, name, ring) VALUES (1, 'Wren', 7), (2, 'Rook', NULL);
