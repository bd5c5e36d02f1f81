kind: predict
title: One and three-quarter rows
dataset: shop-large
engine: postgres
prompt: |
  `EXPLAIN ANALYZE` shows this query as a `Nested Loop` with two steps beneath it. The first scans `orders`, and reports
  `actual rows=4.00 loops=1`. The second searches `order_lines`, with an estimate of `rows=2`, and reports `actual
  rows=1.75 loops=4`. How many rows does the query return?
query: |
  SELECT o.id, l.product_id
  FROM orders AS o
  JOIN order_lines AS l ON l.order_id = o.id
  WHERE o.customer_id = 7322;
asks: row-count
solution: 7
hints:
  - No step can yield three quarters of a row. What kind of number must 1.75 be?
  - It is an average over the four times that the second step ran, and each row that it found is a row of the result.
discussion: |
  The second step ran once for each of four orders, and found 1.75 lines on average: seven in all. The estimate is for
  one loop too, so it is the 1.75 that you compare with `rows=2`. Whenever `loops` is more than 1, multiply before you
  decide that a step is small.
wrong:
  - answer: 4
  - answer: 8
  - answer: 2
