INSERT INTO signups (id, name, email) VALUES
  (1, 'Nadia Petrov', 'nadia@example.com'),
  (2, 'ben cohen', 'Ben.Cohen@Example.net'),
  (3, 'Yusuf Demir', ' yusuf@example.org '),
  (4, 'NADIA PETROV', 'NADIA@EXAMPLE.COM'),
  (5, 'de Vries, Anna', 'anna@post.example'),
  (6, 'Ben Cohen', 'ben.cohen@example.net '),
  (7, 'Carla Mendes', 'carla@leaf.example'),
  (8, 'ada Obi', 'ada@example.org');

INSERT INTO offers (id, tea, min_boxes, box_price) VALUES
  (1, 'Darjeeling', '12', '19.99'),
  (2, 'Oolong', '100', '8.50'),
  (3, 'Rooibos', '5', '4.35'),
  (4, 'Genmaicha', '24', '12.00'),
  (5, 'Silver Needle', '2', '104.75'),
  (6, 'Peppermint', '250', '3.20'),
  (7, 'Ceylon', '8', '9.95');

INSERT INTO calls (id, caller, called_at, wait_seconds, talk_seconds) VALUES
  (1, '00442079460101', '2025-02-28 16:55:12', 20, 185),
  (2, '0035315550117', '2025-03-01 09:02:40', 5, 64),
  (3, '0014165550109', '2025-03-14 14:30:05', 95, 0),
  (4, '0014165550109', '2025-03-14 14:41:33', 30, 610),
  (5, '00493023125112', '2025-03-16 11:15:00', 0, 120),
  (6, '00442079460105', '2025-03-31 09:10:27', 45, 305),
  (7, '00351225550103', '2025-03-31 09:48:51', 140, 0),
  (8, '00351225550103', '2025-03-31 12:05:09', 12, 428),
  (9, '00442079460121', '2025-03-31 17:30:00', 60, 59),
  (10, '0015145550106', '2025-04-01 08:20:16', 8, 242),
  (11, '0027115550122', '2025-04-05 10:00:44', 25, 75),
  (12, '00442079460101', '2025-04-07 18:12:03', 200, 0);

INSERT INTO bookings (id, party, starts_at, ends_at) VALUES
  (1, 'Book club', '2025-07-04 18:00:00', '2025-07-04 20:30:00'),
  (2, 'Staff training', '2025-07-05 09:00:00', '2025-07-05 09:45:00'),
  (3, 'Becker family', '2025-07-05 12:30:00', '2025-07-05 14:00:00'),
  (4, 'Matcha class', '2025-07-05 14:00:00', '2025-07-05 15:15:00'),
  (5, 'Birthday tea', '2025-07-05 15:30:00', '2025-07-05 18:00:00'),
  (6, 'Poetry night', '2025-07-05 21:00:00', '2025-07-06 00:30:00');

INSERT INTO broadcasts (id, title, airs_at) VALUES
  (1, 'First flush', '2025-04-10 18:00:00'),
  (2, 'Whisking matcha', '2025-05-15 02:30:00'),
  (3, 'Cold brew', '2025-06-19 17:00:00'),
  (4, 'Ask the taster', '2025-07-17 12:15:00');
