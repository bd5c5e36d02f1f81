kind: tune
title: Small, and run all day
dataset: shop-large
prompt: |
  Every page of the back office has a date picker, which asks for the first and last days of trade. The query is top of
  the list by total time. It has the perfect index already, and reads all of it.

  Rewrite it to read no more than 30 pages, without creating an index. On any data it must still return exactly one row:
  the earliest `ordered_on`, then the latest, both NULL if there are no orders.
given: |
  CREATE INDEX orders_by_day ON orders (ordered_on);
query: |
  SELECT
    min(ordered_on) AS first_day,
    max(ordered_on) AS last_day
  FROM orders;
rewrite: true
maxIndexes: 0
budget: 30
starter: |
  SELECT
    min(ordered_on) AS first_day,
    max(ordered_on) AS last_day
  FROM orders;
solution: |
  SELECT
    (SELECT min(ordered_on) FROM orders) AS first_day,
    (SELECT max(ordered_on) FROM orders) AS last_day;
hints:
  - Look at the plan for `min` alone, and then for `max` alone.
  - SQLite jumps to one end of an index only when that is the sole aggregate in its `SELECT`.
  - Give each aggregate a scalar subquery of its own.
discussion: |
  Each subquery goes down the B-tree to one end: 6 pages instead of 460. `ORDER BY ordered_on LIMIT 1` in each, one of
  them with `DESC`, does the same. PostgreSQL makes this rewrite by itself.

  Taking the dates of the lowest and highest ids is as quick, and right today. Nothing in the schema says that ids
  follow dates, though, and one order entered late would break it.
right:
  - SELECT (SELECT ordered_on FROM orders ORDER BY ordered_on LIMIT 1), (SELECT ordered_on FROM orders ORDER BY ordered_on DESC LIMIT 1)
wrong:
  - answer: SELECT (SELECT ordered_on FROM orders ORDER BY id LIMIT 1), (SELECT ordered_on FROM orders ORDER BY id DESC LIMIT 1)
  - answer: SELECT min(ordered_on), max(ordered_on) FROM orders INDEXED BY orders_by_day
