kind: predict
engine: postgres
title: No quotes needed
prompt: |
  The shop has 72 orders, and customer 14 placed 3 of them. Her order page pastes an order number from the address bar onto the
  end of its query. To be safe, it first removes any quotes.

  In place of a number, it is given `0 OR 1 = 1`. How many rows come back?
query: |
  SELECT id, status
  FROM orders
  WHERE customer_id = 14 AND id = 0 OR 1 = 1;
asks: row-count
solution: '72'
hints:
  - Which is worked out first, `AND` or `OR`? Put in the brackets.
  - The condition is `(customer_id = 14 AND id = 0) OR 1 = 1`. For which rows is that false?
discussion: |
  Every order in the shop. `AND` binds more tightly than `OR`, so the pasted text escaped even the test of `customer_id`. Removing
  quotes did nothing, as the input had none. Hunting for dangerous characters is the wrong defence: the input must never be read as
  SQL at all.
