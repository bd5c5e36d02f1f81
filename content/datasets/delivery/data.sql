INSERT INTO ordered (item, boxes) VALUES
  ('Assam', 10),
  ('Jasmine', 6),
  ('Matcha', 4),
  ('Sencha', 8);

INSERT INTO received (item, boxes) VALUES
  ('Assam', 10),
  ('Jasmine', 5),
  ('Rooibos', 3),
  ('Sencha', 8);
