title: Page two of the catalogue
prompt: |
  The catalogue lists products from cheapest to dearest, four to a page. Among products at the same price, the lower `id`
  comes first. This query is meant to give page 2, and has two faults. Mend them.

  Return one row per product on page 2, in order: its `name`, then its `price_cents`.
ordered: true
starter: |
  SELECT name, price_cents
  FROM products
  ORDER BY price_cents
  LIMIT 4 OFFSET 8;
solution: |
  SELECT name, price_cents
  FROM products
  ORDER BY price_cents, id
  LIMIT 4 OFFSET 4;
hints:
  - How many products come before the first one on page 2?
  - Three products cost 950 cents. What in the query says which of them comes first?
discussion: |
  Page 2 skips one page, not two. The second fault is harder to see, as SQLite happens to leave today's tied products in
  order of `id`. Nothing promises that, and a new index could change it. A tie across the end of a page could then show
  one product twice and another never.
wrong:
  - answer: SELECT name, price_cents FROM products ORDER BY price_cents LIMIT 4 OFFSET 4
    mistake: missing-tie-breaker
  - answer: SELECT name, price_cents FROM products ORDER BY price_cents, id LIMIT 4 OFFSET 5
    mistake: wrong-limit
independent: |
  SELECT name, price_cents
  FROM (SELECT *, row_number() OVER (ORDER BY price_cents, id) AS n FROM products)
  WHERE n BETWEEN 5 AND 8 ORDER BY n;
