title: Still in the warehouse
prompt: |
  The warehouse asked for the orders that have not gone out. This query says that there are none, yet there are parcels
  on the bench. Mend it.

  Return one row per order that has no shipping date, cancelled orders included: its `id`, then its `status`. Any row
  order will do.
starter: |
  SELECT id, status
  FROM orders
  WHERE shipped_on = NULL;
solution: |
  SELECT id, status
  FROM orders
  WHERE shipped_on IS NULL;
hints:
  - Take the `WHERE` line away and run the query. The orders are there, so the condition must be losing them.
  - '`=` never says yes about NULL, even when both sides are NULL.'
  - One test is made for missing values. It begins `shipped_on IS`.
discussion: |
  `shipped_on = NULL` is valid SQL, which is what makes it dangerous: it runs, finds nothing, and looks like good news.
  `IS NULL` always gives a plain yes or no.

  `status <> 'shipped'` is right too, because this table has a rule that an order has a shipping date exactly when its
  status is `shipped`.
right:
  - SELECT id, status FROM orders WHERE status <> 'shipped'
wrong:
  - answer: SELECT id, status FROM orders WHERE shipped_on = NULL
    mistake: equals-null
  - answer: SELECT id, status FROM orders WHERE shipped_on = ''
    mistake: null-is-not-empty
independent: |
  SELECT id, status FROM orders GROUP BY id, status HAVING count(shipped_on) = 0;
