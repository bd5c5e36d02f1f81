title: Ruined by the dozen
prompt: |
  A café wants to buy by the dozen. The shop's profit on one item is its price less its cost, and this query should give
  the profit on twelve. It says that nearly every sale would lose money. Mend it.

  Return one row per product: its `name`, then the profit in cents on twelve of it, which is negative if it really does sell
  at a loss. Any row order will do.
starter: |
  SELECT
    name,
    price_cents - cost_cents * 12 AS profit_cents
  FROM products;
solution: |
  SELECT
    name,
    (price_cents - cost_cents) * 12 AS profit_cents
  FROM products;
hints:
  - Which is worked out first, the `-` or the `*`?
  - The query pays for twelve and sells only one. Use brackets to make the subtraction come first.
discussion: |
  Multiplying comes first, so the starter took twelve costs from a single price. The database saw nothing wrong: it checks
  that a query is good SQL, and cannot check that it is good sense. It is worth working out one row by hand. Sencha sells
  for 1200 and costs 640, and twelve times 560 is 6720.

  `price_cents * 12 - cost_cents * 12` gives the same without brackets.
right:
  - SELECT name, price_cents * 12 - cost_cents * 12 FROM products
wrong:
  - answer: SELECT name, price_cents * 12 - cost_cents FROM products
independent: |
  SELECT name, takings - outlay
  FROM (SELECT name, 12 * price_cents AS takings, 12 * cost_cents AS outlay FROM products) AS d;
