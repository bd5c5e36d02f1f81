INSERT INTO stock (item, boxes, shelf, counted_on) VALUES
  ('Assam', 12, 'A1', '2025-06-02'),
  ('Ceylon', 3, 'A2', '2025-06-30'),
  ('Jasmine', 5, 'B1', '2025-06-02'),
  ('Matcha', 0, 'B2', '2025-06-02'),
  ('Sencha', 8, NULL, NULL);

INSERT INTO arrivals (id, item, boxes) VALUES
  (1, 'Assam', 10),
  (2, 'Matcha', 4),
  (3, 'Rooibos', 6);

INSERT INTO counts (item, boxes, counted_on) VALUES
  ('Assam', 11, '2025-06-27'),
  ('Ceylon', 7, '2025-06-27'),
  ('Jasmine', 0, '2025-06-28'),
  ('Oolong', 2, '2025-06-28');

INSERT INTO requests (id, item, email, asked_on) VALUES
  (1, 'Matcha', 'zoe@example.com', '2025-06-03'),
  (2, 'Matcha', 'liam@example.net', '2025-06-05'),
  (3, 'Matcha', 'zoe@example.com', '2025-06-10'),
  (4, 'Ceylon', 'zoe@example.com', '2025-06-12'),
  (5, 'Matcha', 'zoe@example.com', '2025-06-20'),
  (6, 'Jasmine', 'noor@example.com', '2025-06-29');
