-- Gives the same rows on SQLite and PostgreSQL.

-- Three Lehmer generators. Each choice reads its own digits of a, b or c,
-- so columns are independent. Multiplying digits skews a choice towards 0.
CREATE TEMP TABLE dice (n INTEGER PRIMARY KEY, a BIGINT, b BIGINT, c BIGINT);
WITH RECURSIVE r (n, a, b, c) AS (
  SELECT 1, CAST(918273645 AS BIGINT), CAST(564738291 AS BIGINT), CAST(192837465 AS BIGINT)
  UNION ALL
  SELECT n + 1, a * 48271 % 2147483647, b * 69621 % 2147483647, c * 16807 % 2147483647
  FROM r WHERE n < 100000
)
INSERT INTO dice SELECT * FROM r;

-- The 1,642 days from 2021-01-01 to 2025-06-30, each with its range of order ids.
-- Trade starts in 2023, grows, dips at weekends and peaks in December.
CREATE TEMP TABLE days (d INTEGER PRIMARY KEY, day DATE, lo INTEGER, hi INTEGER);
WITH ymd AS (
  SELECT row_number() OVER (ORDER BY y.n, m.n, d.n) AS d, m.n AS m,
    date(y.n || '-' || substr('' || (100 + m.n), 2) || '-' || substr('' || (100 + d.n), 2)) AS day
  FROM dice y, dice m, dice d
  WHERE y.n BETWEEN 2021 AND 2025 AND m.n <= 12 AND d.n <= 31 AND y.n * 100 + m.n <= 202506
    AND d.n <= CASE WHEN m.n IN (4, 6, 9, 11) THEN 30 WHEN m.n <> 2 THEN 31 WHEN y.n = 2024 THEN 29 ELSE 28 END
), weights AS (
  SELECT d, day, CAST(CASE WHEN d <= 730 THEN 0 WHEN m = 12 THEN 3 ELSE 2 END * (d - 300)
    * (CASE WHEN d % 7 IN (2, 3) THEN 5 ELSE 9 END + a % 4) AS INTEGER) AS w
  FROM ymd JOIN dice ON n = d
), sums AS (
  SELECT *, sum(w) OVER (ORDER BY d) AS run, sum(w) OVER () AS total FROM weights
)
INSERT INTO days SELECT d, day, (run - w) * 100000 / total + 1, run * 100000 / total FROM sums;

CREATE TEMP TABLE words (i INTEGER PRIMARY KEY, given TEXT, family TEXT, city TEXT, country TEXT,
  brand TEXT, item TEXT, category INTEGER, price INTEGER);
INSERT INTO words VALUES
  (0, 'Amara', 'Okafor', 'London', 'United Kingdom', 'Amber', 'Sencha', 7, 1200),
  (1, 'Kenji', 'Ito', 'Toronto', 'Canada', 'Birch', 'Jasmine Tea', 7, 900),
  (2, 'Maria', 'Silva', 'Berlin', 'Germany', 'Cedar', 'Matcha', 7, 2400),
  (3, 'Liam', 'Byrne', 'Dublin', 'Ireland', 'Dawn', 'Assam', 8, 800),
  (4, 'Priya', 'Nair', 'Porto', 'Portugal', 'Ember', 'Earl Grey', 8, 900),
  (5, 'Omar', 'Haddad', 'Kyoto', 'Japan', 'Fern', 'Chai', 8, 1000),
  (6, 'Ingrid', 'Dahl', 'Nairobi', 'Kenya', 'Garden', 'Rooibos', 9, 700),
  (7, 'Wei', 'Chen', 'Oslo', 'Norway', 'Heron', 'Mint Tea', 9, 600),
  (8, 'Diego', 'Torres', 'Montréal', 'Canada', 'Indigo', 'Tea Sampler', 3, 1800),
  (9, 'Noor', 'Rahman', 'São Paulo', 'Brazil', 'Juniper', 'Coffee Beans', 4, 1300),
  (10, 'Hana', 'Becker', 'Osaka', 'Japan', 'Lantern', 'Ground Coffee', 4, 1100),
  (11, 'Yusuf', 'Demir', 'Kolkata', 'India', 'Meadow', 'Decaf', 4, 1200),
  (12, 'Lucia', 'Ferrari', 'Hangzhou', 'China', 'North', 'Teapot', 10, 4500),
  (13, 'Kofi', 'Mensah', 'Oaxaca', 'Mexico', 'Orchard', 'Grinder', 11, 8000),
  (14, 'Grace', 'Kim', 'Accra', 'Ghana', 'Plum', 'Kettle', 5, 6500),
  (15, 'Pavel', 'Novak', 'Hanoi', 'Vietnam', 'Quince', 'Filters', 5, 500),
  (16, 'Leila', 'Farouk', 'Lima', 'Peru', 'River', 'Strainer', 5, 600),
  (17, 'Thabo', 'Dlamini', 'Izmir', 'Türkiye', 'Sage', 'Mug', 6, 1600),
  (18, 'Anna', 'Lambert', 'Leeds', 'United Kingdom', 'Thistle', 'Cup', 6, 900),
  (19, 'Ben', 'Cohen', 'Kandy', 'Sri Lanka', 'Willow', 'Gift Box', NULL, 3000);

INSERT INTO categories VALUES
  (1, 'Drinks', NULL), (2, 'Equipment', NULL), (3, 'Tea', 1), (4, 'Coffee', 1), (5, 'Brewing', 2), (6, 'Cups', 2),
  (7, 'Green tea', 3), (8, 'Black tea', 3), (9, 'Herbal tea', 3), (10, 'Teapots', 5), (11, 'Grinders', 5);

INSERT INTO suppliers
SELECT n, w.brand || CASE WHEN n <= 20 THEN ' Trading' ELSE ' Works' END, t.city, t.country,
  CASE WHEN b % 8 > 0 THEN c % 45 END
FROM dice JOIN words w ON w.i = n % 20 JOIN words t ON t.i = a % 20
WHERE n <= 40 ORDER BY n;

INSERT INTO products
SELECT n, w.brand || ' ' || k.item || ' No. ' || (n / 400 + 1), k.category,
  CASE WHEN a % 25 > 0 THEN 1 + a / 100 % 39 END,
  k.price * (6 + b % 10) / 10, k.price * (6 + b % 10) * (35 + b / 10 % 30) / 1000,
  CASE WHEN c % 20 > 0 THEN (c / 100 % 20) * (c / 10000 % 20) END,
  CASE WHEN a / 10000 % 15 > 0 THEN (1 + k.price / 400 + b / 1000 % 6) / 20.0 END
FROM dice JOIN words k ON k.i = n % 20 JOIN words w ON w.i = (n / 20 + n * 7) % 20
WHERE n <= 1000 ORDER BY n;

-- Four levels. Even ids work in Sales.
INSERT INTO employees
SELECT n, g.given || ' ' || f.family,
  CASE WHEN n = 1 THEN 'Director' WHEN n <= 5 THEN 'Manager' WHEN n <= 21 THEN 'Team lead' ELSE 'Assistant' END,
  CASE WHEN n = 1 THEN 'Management' WHEN n % 2 = 0 THEN 'Sales' WHEN n % 4 = 1 THEN 'Buying' ELSE 'Warehouse' END,
  CASE WHEN n > 21 THEN 6 + (n - 6) % 16 WHEN n > 5 THEN 2 + (n - 2) % 4 WHEN n > 1 THEN 1 END,
  (CASE WHEN n = 1 THEN 110 WHEN n <= 5 THEN 65 WHEN n <= 21 THEN 45 ELSE 32 END + c % 18) * 100000, day
FROM dice JOIN words g ON g.i = b % 20 JOIN words f ON f.i = b / 20 % 20 JOIN days ON d = n * 7 - a % 7
WHERE n <= 100 ORDER BY n;

INSERT INTO customers
SELECT n, g.given || ' ' || substr('ABCDEFGHJKLMNPRSTVWY', CAST(1 + a / 400 % 20 AS INTEGER), 1) || '. ' || f.family,
  CASE WHEN b % 20 > 0 THEN t.city END,
  CASE WHEN a / 8000 % 30 > 0 THEN lower(g.given || '.' || f.family) || (a / 240000 % 1000) || '@example.com' END,
  CASE WHEN c % 20 > 5 THEN '555 ' || (1000000 + n * 7919 % 9000000) WHEN c % 20 = 0 THEN '' END,
  CASE WHEN c / 20 % 5 = 0 AND n > 1 THEN 1 + c / 10000 % (n - 1) END,
  CASE WHEN c / 100 % 4 > 0 THEN b / 20 % 9 * 25000 END, day
FROM dice JOIN words g ON g.i = a % 20 JOIN words f ON f.i = a / 20 % 20
JOIN words t ON t.i = (b / 1000 % 1000) * (b / 1000 % 1000) / 50000
JOIN days ON d = 1 + (n - 1) * 1642 / 10000
WHERE n <= 10000 ORDER BY n;

-- A fifth of the orders go to regulars, the rest to anyone who has joined.
-- An order is pending if it would ship after the last day.
INSERT INTO orders
SELECT n,
  1 + CASE WHEN a % 5 = 0 THEN ((a / 5 % 1000) * (a / 5000 % 400) * (a / 2000000 % 1000) / 400000 * 1237 + 41) % 4000
    ELSE a / 5 % (o.d * 10000 / 1642) END,
  CASE WHEN b % 5 < 2 THEN 100 - (b / 5 % 50) * (50 + b / 250 % 50) / 100 * 2 END,
  CASE WHEN c % 22 = 0 THEN 'cancelled' WHEN s.d IS NULL THEN 'pending' ELSE 'shipped' END,
  o.day, CASE WHEN c % 22 > 0 THEN s.day END,
  CASE b / 12500 % 20 WHEN 0 THEN NULL WHEN 1 THEN 1500 WHEN 2 THEN 1200 WHEN 3 THEN 795 ELSE sign(b / 250000 % 3) * 495 END,
  CASE b / 750000 % 50 WHEN 0 THEN 'SPRING' WHEN 1 THEN 'WELCOME' WHEN 2 THEN 'TEATIME' WHEN 3 THEN 'TEATIME' END
FROM days o CROSS JOIN dice LEFT JOIN days s ON s.d = o.d + (1 + c / 22 % 4) * (1 + c / 88 % 6) / 2
WHERE n BETWEEN o.lo AND o.hi ORDER BY o.d, n;

-- One to four lines an order. A product drawn twice keeps its first line.
WITH slots (k, m) AS (VALUES (0, 39373), (6, 40692), (11, 45991), (13, 62089)),
draws AS (SELECT n, k, (a + b) * m % 2147483647 AS x FROM dice CROSS JOIN slots WHERE c / 528 % 15 >= k)
INSERT INTO order_lines
SELECT n, id, 1 + (x % 4) * (x / 4 % 4) / 2, price_cents,
  CASE WHEN x / 16 % 20 < 5 THEN x / 16 % 20 * 5 END
FROM draws CROSS JOIN products
WHERE id = 1 + ((x / 320 % 1000) * (x / 320 % 1000) * (x / 320000 % 1000) / 1000000 * 373 + 8) % 1000
ORDER BY n, k ON CONFLICT DO NOTHING;

DROP TABLE dice;
DROP TABLE days;
DROP TABLE words;
ANALYZE;
