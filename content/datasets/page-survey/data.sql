INSERT INTO parcels VALUES
  (1, 'Kyoto', 0), (2, 'Kyoto', 0), (3, 'Kyoto', 0), (4, 'Porto', 0),
  (5, 'Kyoto', 1), (6, 'Oslo', 1), (7, 'Oslo', 1), (8, 'Porto', 1),
  (9, 'Lima', 2), (10, 'Lima', 2), (11, 'Lima', 2), (12, 'Lima', 2),
  (13, 'Oslo', 3), (14, 'Porto', 3), (15, 'Accra', 3), (16, 'Accra', 3),
  (17, 'Accra', 4), (18, 'Accra', 4), (19, 'Accra', 4), (20, 'Accra', 4),
  (21, 'Porto', 5), (22, 'Oslo', 5);

INSERT INTO page_requests VALUES
  (1, 4), (2, 4), (3, 4), (4, 0), (5, 1), (6, 1), (7, 4), (8, 0), (9, 0), (10, 5), (11, 1), (12, 4);

INSERT INTO heap_pages VALUES
  (0, 81, 68), (1, 80, 168), (2, 78, 368), (3, 0, 8168), (4, 40, 4168), (5, 3, 7868), (6, 0, 8168), (7, 0, 8168);

INSERT INTO table_sizes VALUES
  ('baskets', 4000, 9500, 120),
  ('clicks', 2500000, 180000, 64),
  ('coupons', 30, 45, 48),
  ('invoices', 90000, 0, 240),
  ('sessions', 1200, 310, 96),
  ('stock_levels', 1000, 240, 32);
