title: Did they mean that many?
prompt: |
  A quantity may be a typing slip if it is more than twice the average `quantity` on the other lines for the same product.
  Orders of every status count. A product's only line has nothing to be compared with, and is never suspect.

  Return one row per suspect line: its `order_id`, the product's `name`, then the `quantity`. Any row order will do.
solution: |
  SELECT l.order_id, p.name, l.quantity
  FROM order_lines AS l
  JOIN products AS p ON p.id = l.product_id
  WHERE l.quantity > 2 * (
    SELECT avg(other.quantity)
    FROM order_lines AS other
    WHERE other.product_id = l.product_id
      AND other.order_id <> l.order_id
  );
hints:
  - Each line needs an average of its own. Which lines go into it?
  - The other lines have the same product, and a different order.
discussion: |
  A huge quantity drags up any average that includes it, and so can hide itself. Leaving it out gives each line a different
  average, which a correlated subquery says easily.

  For a product's only line, the average is over no rows. That is NULL, so the comparison drops the line, just as the question
  asks.
wrong:
  - answer: >-
      SELECT l.order_id, p.name, l.quantity FROM order_lines l JOIN products p ON p.id = l.product_id
      WHERE l.quantity > 2 * (SELECT avg(o.quantity) FROM order_lines o WHERE o.product_id = l.product_id)
independent: |
  SELECT order_id, name, quantity FROM (
    SELECT *, sum(quantity) OVER w AS s, count(*) OVER w AS n FROM order_lines
    WINDOW w AS (PARTITION BY product_id))
  JOIN products ON id = product_id WHERE quantity * (n - 1) > 2 * (s - quantity);
