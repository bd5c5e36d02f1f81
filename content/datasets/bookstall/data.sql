INSERT INTO authors (id, name, country, mentor_id) VALUES
  (1, 'Amara', 'Ghana', NULL),
  (2, 'Bruno', 'Chile', 1),
  (3, 'Chen', NULL, 1),
  (4, 'Dara', 'Ghana', 2);

INSERT INTO books (id, title, author_id, genre, price, stars) VALUES
  (1, 'Low Tide', 1, 'novel', 12, 4),
  (2, 'Night Bus', 2, 'novel', 9, NULL),
  (3, 'Tin Moon', 1, 'poetry', 7, 5),
  (4, 'Far Inland', 3, 'travel', 12, 2),
  (5, 'Old Songs', NULL, 'poetry', 5, NULL),
  (6, 'Moonrise', 2, 'novel', 15, 4);

INSERT INTO sales (id, book_id, sold_on, copies) VALUES
  (1, 1, '2025-05-30', 2),
  (2, 3, '2025-05-31', 1),
  (3, 1, '2025-06-02', 3),
  (4, 2, '2025-06-02', 1),
  (5, 6, '2025-06-03', 4),
  (6, 3, '2025-06-05', 2);
