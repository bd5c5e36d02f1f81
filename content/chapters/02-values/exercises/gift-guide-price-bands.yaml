title: No luxuries?
prompt: |
  The gift guide calls a product `luxury` if it costs 6500 cents or more, `treat` if it costs at least 2400 but less than
  6500, and otherwise `everyday`. This query finds no luxuries at all. Mend it.

  Return one row per product: its `name`, then its band by `price_cents`. Any row order will do.
starter: |
  SELECT
    name,
    CASE
      WHEN price_cents >= 2400 THEN 'treat'
      WHEN price_cents >= 6500 THEN 'luxury'
      ELSE 'everyday'
    END AS band
  FROM products;
solution: |
  SELECT
    name,
    CASE
      WHEN price_cents >= 6500 THEN 'luxury'
      WHEN price_cents >= 2400 THEN 'treat'
      ELSE 'everyday'
    END AS band
  FROM products;
hints:
  - Follow the Copper Kettle, at 8900 cents, down the tests. Where does it stop?
  - Any price that passes the second test has already passed the first. Try the harder test first.
discussion: |
  The first true test wins, so where tests overlap, the narrowest goes first. Each later one can then take for granted
  that those above it failed, and `treat` needs no upper limit.

  You can climb the other way too: `< 2400` for `everyday`, then `< 6500` for `treat`, with `luxury` as the `ELSE`.
right:
  - >-
    SELECT name, CASE WHEN price_cents < 2400 THEN 'everyday' WHEN price_cents < 6500 THEN 'treat' ELSE 'luxury' END
    FROM products
wrong:
  - answer: >-
      SELECT name, CASE WHEN price_cents > 6500 THEN 'luxury' WHEN price_cents >= 2400 THEN 'treat' ELSE 'everyday' END
      FROM products
    mistake: boundary-off-by-one
independent: |
  SELECT name, 'luxury' FROM products WHERE price_cents >= 6500
  UNION ALL SELECT name, 'treat' FROM products WHERE price_cents BETWEEN 2400 AND 6499
  UNION ALL SELECT name, 'everyday' FROM products WHERE price_cents < 2400;
