kind: predict
title: Filtered, or not?
prompt: |
  The shop has 72 orders, of which 4 are pending. What does this query return?
query: |
  WITH pending AS (
    SELECT id
    FROM orders
    WHERE status = 'pending'
  )
  SELECT count(*)
  FROM orders;
asks: value
choices: [4, 68, 72, error]
solution: 72
hints:
  - Which table does the main query name in its `FROM`?
  - A CTE gives a name to some rows. Does it change the table that they came from?
discussion: |
  The main query counts `orders`, and never mentions `pending`. An unused CTE is no error and filters nothing, so the slip
  is easy to miss. With `FROM pending`, the answer would be 4.
wrong:
  - answer: 4
