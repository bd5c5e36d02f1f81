kind: predict
title: What comes naturally
prompt: |
  Of the shop's 24 products, 22 have a supplier. Look at the column names of both tables. How many rows does this query
  return?
query: |
  SELECT *
  FROM products
  NATURAL JOIN suppliers;
asks: row-count
choices: [0, 22, 24, 168]
solution: '0'
hints:
  - '`NATURAL JOIN` knows nothing of foreign keys. Which column names do the two tables share?'
  - They share `id` and `name`. Is any product called what a supplier is called?
discussion: |
  The join looks for a product and a supplier with the same `id` and the same `name`, and there is no such pair. It never
  looks at `supplier_id`, because `suppliers` has no column of that name.

  `USING (id)` would be no better: it would give product 1 to supplier 1, and so on down the list. Where the two columns
  have different names, you need `ON`.
wrong:
  - answer: 22
