INSERT INTO rooms (id, name, seats) VALUES
  (1, 'Garden', 6),
  (2, 'Library', 4),
  (3, 'Attic', 2);

INSERT INTO bookings (id, guest, party, room_id, starts, ends) VALUES
  (1, 'Ada', 5, 1, 10, 12),
  (2, 'Bruno', 2, 2, 11, 13),
  (3, 'Carmen', 4, 1, 12, 14),
  (4, 'Dev', 8, NULL, 13, 15);

INSERT INTO rates (id, name, from_party, below_party, cents_each) VALUES
  (1, 'Small', 1, 4, 1800),
  (2, 'Medium', 4, 8, 1600),
  (3, 'Large', 8, 13, 1400);
