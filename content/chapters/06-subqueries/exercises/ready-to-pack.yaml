title: Everything on the shelf
prompt: |
  A `pending` order is ready to pack when it has at least one line, and every line's `quantity` is no more than that
  product's `stock`. Stock that has not been counted is not enough. Judge each order alone, as if it were the only one.

  Return one row per order that is ready, with just its `id`. Any row order will do.
solution: |
  SELECT o.id
  FROM orders AS o
  WHERE o.status = 'pending'
    AND o.id IN (SELECT order_id FROM order_lines)
    AND NOT EXISTS (
      SELECT 1
      FROM order_lines AS l
      JOIN products AS p ON p.id = l.product_id
      WHERE l.order_id = o.id
        AND (l.quantity > p.stock OR p.stock IS NULL)
    );
hints:
  - Every line is covered when there is no line that is short. Look for that line.
  - If the stock is NULL, is `quantity > stock` true? And does an order with no lines have a short one?
  - You need a `NOT EXISTS` for a line that is short or uncounted, and a second test that the order has some line.
discussion: |
  `NOT EXISTS` lets an order through whenever the search finds nothing, and there are two bad reasons for finding nothing.
  A comparison with NULL is unknown, so an uncounted product is not found unless you ask for it. And an empty order has no
  lines to find. Neither happens among today's pending orders.

  Counting avoids both: join an order to its lines, and require as many covered lines as there are lines.
right:
  - >-
    SELECT o.id FROM orders o JOIN order_lines l ON l.order_id = o.id JOIN products p ON p.id = l.product_id
    WHERE o.status = 'pending' GROUP BY o.id HAVING count(*) = count(*) FILTER (WHERE l.quantity <= p.stock)
wrong:
  - answer: >-
      SELECT o.id FROM orders o WHERE o.status = 'pending' AND o.id IN (SELECT order_id FROM order_lines)
      AND NOT EXISTS (SELECT 1 FROM order_lines l JOIN products p ON p.id = l.product_id
      WHERE l.order_id = o.id AND l.quantity > p.stock)
    mistake: null-escapes-exclusion
  - answer: >-
      SELECT o.id FROM orders o WHERE o.status = 'pending' AND NOT EXISTS (SELECT 1 FROM order_lines l
      JOIN products p ON p.id = l.product_id WHERE l.order_id = o.id AND l.quantity > coalesce(p.stock, 0))
    says: >-
      A pending order with no lines is in your result. "No line is short of stock" is also true when there are no lines.
independent: |
  SELECT id FROM orders o WHERE status = 'pending'
    AND EXISTS (SELECT 1 FROM order_lines WHERE order_id = o.id)
    AND NOT EXISTS (
      SELECT 1 FROM order_lines l JOIN products p ON p.id = l.product_id
      WHERE l.order_id = o.id AND (p.stock IS NULL OR l.quantity > p.stock));
