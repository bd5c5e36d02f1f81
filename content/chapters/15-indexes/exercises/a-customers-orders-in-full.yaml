kind: tune
title: An index that was already there
dataset: shop-large
prompt: |
  This query lists everything that one customer has ordered. A colleague has indexed the column that it joins on, and it
  is no faster. Replace that index with one that brings the query down to 80 pages or fewer.

  You may create one index. The query stays as it is.
query: |
  SELECT o.ordered_on, l.product_id, l.quantity
  FROM orders AS o
  JOIN order_lines AS l ON l.order_id = o.id
  WHERE o.customer_id = 7321;
budget: 80
starter: |
  CREATE INDEX lines_by_order ON order_lines (order_id);
solution: |
  CREATE INDEX orders_by_customer ON orders (customer_id);
hints:
  - Look at the plan with no new index at all. Which table is searched, and which is scanned?
  - The primary key of `order_lines` starts with `order_id`, so an order's lines can already be found. What cannot?
discussion: |
  The primary key's index was doing the join all along. A second index on `order_id` takes room and slows every new line,
  for no gain here. The cost lay in scanning `orders` for the customer: with that indexed, 1,143 pages become 36.

  Any index that starts with `customer_id` will do, such as `(customer_id, ordered_on)`.
right:
  - CREATE INDEX orders_by_customer_day ON orders (customer_id, ordered_on)
wrong:
  - answer: CREATE INDEX lines_by_order ON order_lines (order_id, product_id, quantity)
    says: >-
      The lines of an order could already be found by the primary key. This index does not help to find which orders
      belong to the customer.
  - answer: CREATE INDEX orders_by_id ON orders (id)
    says: >-
      `id` is the primary key, so the table is already stored in that order. This index finds nothing that could not be
      found before.
independent: |
  CREATE INDEX history ON orders (customer_id, ordered_on DESC);
  ANALYZE;
