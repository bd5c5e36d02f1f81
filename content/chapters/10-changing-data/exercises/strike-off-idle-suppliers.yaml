kind: change
title: Suppliers of nothing
prompt: |
  The buyer wants to strike off every supplier that no product comes from. The statement below runs without an error, and
  deletes nothing.

  Mend it so that it removes those rows from `suppliers`, and changes nothing else.
starter: |
  DELETE FROM suppliers
  WHERE id NOT IN (SELECT supplier_id FROM products)
  RETURNING id, name;
solution: |
  DELETE FROM suppliers
  WHERE NOT EXISTS (
    SELECT 1
    FROM products AS p
    WHERE p.supplier_id = suppliers.id
  );
hints:
  - Run the subquery alone. What is in the list besides ids?
  - One NULL in its list stops `NOT IN` from being true.
  - Keep NULL out of the list, or ask whether there `NOT EXISTS` a product with this supplier.
discussion: |
  Sunbird Estates goes. Everything that you know about `WHERE` holds in a `DELETE`, [traps included](/nulls/not-in/), and adding
  `WHERE supplier_id IS NOT NULL` to the subquery works as well.

  Deleting no rows is not an error. When you expect a statement to do something, check how many rows it changed.
right:
  - DELETE FROM suppliers WHERE id NOT IN (SELECT supplier_id FROM products WHERE supplier_id IS NOT NULL)
wrong:
  - answer: DELETE FROM suppliers WHERE id NOT IN (SELECT supplier_id FROM products)
    mistake: not-in-with-null
  - answer: DELETE FROM suppliers WHERE id = 7
    mistake: hard-coded-values
independent: |
  DELETE FROM suppliers
  WHERE id NOT IN (SELECT supplier_id FROM products WHERE supplier_id IS NOT NULL);
