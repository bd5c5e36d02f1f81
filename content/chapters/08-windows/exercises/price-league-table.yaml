title: The price league
prompt: |
  The catalogue is to show where each product stands by price, with the dearest in place 1. Products at the same price must
  share a place, and the places that they use up are skipped, as in 1, 2, 2, 4. The starter splits the ties.

  Return one row per product: its place, `name`, then `price_cents`. Sort by place, and within a place by `id`, lowest first.
ordered: true
starter: |
  SELECT
    row_number() OVER (
      ORDER BY price_cents DESC, id
    ) AS place,
    name,
    price_cents
  FROM products
  ORDER BY place, id;
solution: |
  SELECT
    rank() OVER (ORDER BY price_cents DESC) AS place,
    name,
    price_cents
  FROM products
  ORDER BY place, id;
hints:
  - Which of the three functions leaves a hole after a tie?
  - Changing the function is not enough. Can two products ever tie on both price and `id`?
  - Use `rank()`, and order its window by price alone. Keep `id` in the last `ORDER BY`.
discussion: |
  Rows are peers only if they tie on everything in the window's `ORDER BY`. With `id` there, `rank` is just `row_number` by
  another name. In the final `ORDER BY`, `id` settles how the rows are listed and leaves the places alone.

  A rank is 1 plus the number of rows ahead, and you can write just that:
  `1 + (SELECT count(*) FROM products WHERE price_cents > p.price_cents)`.
right:
  - >-
    SELECT 1 + (SELECT count(*) FROM products WHERE price_cents > p.price_cents), name, price_cents
    FROM products p ORDER BY price_cents DESC, id
wrong:
  - answer: SELECT dense_rank() OVER (ORDER BY price_cents DESC) AS place, name, price_cents FROM products ORDER BY place, id
    mistake: wrong-ranking-function
  - answer: SELECT rank() OVER (ORDER BY price_cents DESC, id) AS place, name, price_cents FROM products ORDER BY place, id
    says: >-
      Products at the same price get different places. Something besides the price decides your places, so there are no
      ties left to share one.
independent: |
  SELECT 1 + (SELECT count(*) FROM products WHERE price_cents > p.price_cents), name, price_cents
  FROM products p ORDER BY price_cents DESC, id;
