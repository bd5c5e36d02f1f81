INSERT INTO birds (name, ring) VALUES ('Wren', 7), ('Rook', NULL);
