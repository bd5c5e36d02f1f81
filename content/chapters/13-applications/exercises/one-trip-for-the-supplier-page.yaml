title: Eight queries into one
prompt: |
  The buyers' page fetches the suppliers, then sends the second query below once for each of them. Replace the lot with one query.

  Return one row per supplier: its name, then how many of its products are sold out (a `stock` of 0), which may be 0. Any row order
  will do.
starter: |
  SELECT id, name FROM suppliers;

  -- Sent again for each supplier's id:
  SELECT count(*)
  FROM products
  WHERE supplier_id = 1 AND stock = 0;
solution: |
  SELECT s.name, count(p.id)
  FROM suppliers AS s
  LEFT JOIN products AS p
    ON p.supplier_id = s.id AND p.stock = 0
  GROUP BY s.name;
hints:
  - The loop showed every supplier, even when the count was 0. Which kind of join does that?
  - With a `LEFT JOIN`, the test of `stock` belongs in `ON`, and you must count a column of `products`.
discussion: |
  There is also a word-for-word translation. Put the loop's query in the `SELECT` list as a
  [correlated subquery](/subqueries/correlated/), with `s.id` in place of the 1. The engine may still run it for each supplier, but
  there is only one round trip.
right:
  - SELECT s.name, (SELECT count(*) FROM products WHERE supplier_id = s.id AND stock = 0) FROM suppliers s
wrong:
  - answer: SELECT s.name, count(p.id) FROM suppliers s LEFT JOIN products p ON p.supplier_id = s.id WHERE p.stock = 0 GROUP BY s.name
    mistake: where-undoes-outer-join
  - answer: SELECT s.name, count(*) FROM suppliers s LEFT JOIN products p ON p.supplier_id = s.id AND p.stock = 0 GROUP BY s.name
    mistake: count-star-over-outer-join
independent: |
  SELECT name, (SELECT total(stock = 0) FROM products WHERE supplier_id = s.id) FROM suppliers s;
