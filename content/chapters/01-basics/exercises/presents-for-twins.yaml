title: Two of a kind
prompt: |
  A customer wants to give the same present to each of her twins, and can spend up to 2000 cents in all. She is happy to
  spend every cent.

  Return one row per product that she can afford two of, whether or not it is in stock: its `name`, then its `price_cents`
  for one. Any row order will do.
solution: |
  SELECT name, price_cents
  FROM products
  WHERE price_cents * 2 <= 2000;
hints:
  - What do two of a product cost? A condition can hold a calculation.
  - Could she buy two of something that costs exactly 1000 cents?
  - Compare `price_cents * 2` with 2000, using the sign for "at most".
discussion: |
  "Up to 2000" includes 2000, so the sign is `<=`. Nothing costs exactly 1000 cents today, and so `<` gives the same rows,
  until someone changes a price. Whenever you write a comparison, ask what should happen right on the edge.

  `price_cents <= 1000` is just as good. It only means that you did the arithmetic yourself.
right:
  - SELECT name, price_cents FROM products WHERE price_cents <= 1000
wrong:
  - answer: SELECT name, price_cents FROM products WHERE price_cents * 2 < 2000
    mistake: boundary-off-by-one
  - answer: SELECT name, price_cents FROM products WHERE price_cents < 1000
    mistake: boundary-off-by-one
independent: |
  SELECT name, price_cents FROM products WHERE 2000 / price_cents >= 2;
