INSERT INTO ports (name) VALUES
  ('Aldwick'),
  ('Brae'),
  ('Calf'),
  ('Gull Rock'),
  ('Holm'),
  ('Holm Sound'),
  ('Ness'),
  ('Skerry');

INSERT INTO crossings (origin, destination, minutes) VALUES
  ('Aldwick', 'Brae', 30),
  ('Aldwick', 'Holm Sound', 90),
  ('Brae', 'Calf', 20),
  ('Calf', 'Aldwick', 45),
  ('Calf', 'Holm Sound', 25),
  ('Holm', 'Holm Sound', 15),
  ('Holm', 'Ness', 40),
  ('Holm Sound', 'Holm', 15),
  ('Skerry', 'Brae', 35);
