INSERT INTO sheet (class, held_on, room, room_seats, guest, email) VALUES
  ('Matcha', '2025-07-05', 'Garden', 6, 'Ada Quinn', 'ada@example.com'),
  ('Matcha', '2025-07-05', 'Garden', 6, 'Sam Reid', 'sam@example.org'),
  ('Matcha', '2025-07-05', 'Garden', 6, 'Dev Rao', 'dev@example.net'),
  ('Espresso', '2025-07-12', 'Library', 4, 'Ada Quinn', 'ada@example.com'),
  ('Espresso', '2025-07-12', 'Library', 4, 'Sam Reid', 'reid@example.net'),
  ('Blending', '2025-07-19', 'Garden', 6, 'Ada Quinn', 'ada@example.com');
