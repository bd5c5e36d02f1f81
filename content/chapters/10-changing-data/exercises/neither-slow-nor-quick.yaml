kind: predict
title: Who is left?
prompt: |
  The seven suppliers have the `lead_days` 21, 30, 21, 14, 0, NULL and NULL. This script unlinks the products, then deletes the
  slow suppliers and the quick ones. How many are left?
query: |
  UPDATE products SET supplier_id = NULL;

  DELETE FROM suppliers WHERE lead_days > 14;
  DELETE FROM suppliers WHERE lead_days <= 14;

  SELECT count(*) FROM suppliers;
asks: value
choices: [0, 1, 2, 7]
solution: 2
hints:
  - '`DELETE` removes a row only when its condition is true.'
  - What are `NULL > 14` and `NULL <= 14`?
discussion: |
  Both comparisons are unknown for the two suppliers with no delivery time, so neither statement touches them.

  In a query, unknown leaves a row out of the result. In a `DELETE`, it leaves the row in the table. So "delete the slow ones"
  is not the same as "keep only the quick ones".
wrong:
  - answer: 0
