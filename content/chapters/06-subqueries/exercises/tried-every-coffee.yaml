title: The complete set
prompt: |
  A customer earns a badge by ordering every product whose `category_id` is 4, the coffees, in any number of orders of any
  status. The range may change. If the category has no products, every customer has the badge.

  Return one row per customer with the badge: their `id`, then their `name`. Any row order will do.
solution: |
  SELECT c.id, c.name
  FROM customers AS c
  WHERE NOT EXISTS (
    SELECT id
    FROM products
    WHERE category_id = 4
    EXCEPT
    SELECT l.product_id
    FROM order_lines AS l
    JOIN orders AS o ON o.id = l.order_id
    WHERE o.customer_id = c.id
  );
hints:
  - Pick one customer. Which of the coffees have they not ordered?
  - That is the category's products, less the products that the customer has ordered.
  - Keep the customers for whom that query has no rows.
discussion: |
  "Has every one" means "is missing none". The subquery lists what this customer lacks, and `NOT EXISTS` keeps those who lack
  nothing. This kind of question is known as **relational division**.

  You can also count. Compare the number of different products of the category that the customer has ordered with the number
  that it holds. The `DISTINCT` matters, or three orders of one coffee would earn the badge.
right:
  - >-
    SELECT c.id, c.name FROM customers c WHERE (SELECT count(DISTINCT p.id) FROM orders o JOIN order_lines l ON l.order_id = o.id
    JOIN products p ON p.id = l.product_id WHERE o.customer_id = c.id AND p.category_id = 4)
    = (SELECT count(*) FROM products WHERE category_id = 4)
wrong:
  - answer: >-
      SELECT c.id, c.name FROM customers c WHERE (SELECT count(*) FROM orders o JOIN order_lines l ON l.order_id = o.id
      JOIN products p ON p.id = l.product_id WHERE o.customer_id = c.id AND p.category_id = 4)
      = (SELECT count(*) FROM products WHERE category_id = 4)
    says: >-
      Your query counts a customer's coffee lines, not their different coffees. Ordering one coffee again can earn the
      badge, or lose it.
independent: |
  SELECT id, name FROM customers c WHERE NOT EXISTS (
    SELECT 1 FROM products p WHERE category_id = 4 AND NOT EXISTS (
      SELECT 1 FROM orders o JOIN order_lines l ON l.order_id = o.id
      WHERE o.customer_id = c.id AND l.product_id = p.id));
