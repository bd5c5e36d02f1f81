title: Ring everyone?
prompt: |
  The buyer wants to ring each supplier of a product that has sold out, which means that its `stock` is 0. This query tells
  him to ring them all. Mend it.

  Return one row per supplier to ring: its `name`, then its `country`. Any row order will do.
starter: |
  SELECT s.name, s.country
  FROM suppliers AS s
  WHERE EXISTS (
    SELECT 1
    FROM products AS p
    WHERE p.stock = 0
  );
solution: |
  SELECT s.name, s.country
  FROM suppliers AS s
  WHERE EXISTS (
    SELECT 1
    FROM products AS p
    WHERE p.stock = 0
      AND p.supplier_id = s.id
  );
hints:
  - Read the subquery aloud. Does its answer depend on which supplier is being tested?
  - Add a condition inside it that compares `p.supplier_id` with the supplier's id.
discussion: |
  The starter asked "is anything sold out?" and got the same yes for each supplier. An `EXISTS` that never mentions the
  outer row keeps every row or none.

  With `IN`, the link is the selected column, so you cannot forget it:
  `id IN (SELECT supplier_id FROM products WHERE stock = 0)`.
right:
  - SELECT name, country FROM suppliers WHERE id IN (SELECT supplier_id FROM products WHERE stock = 0)
wrong:
  - answer: SELECT s.name, s.country FROM suppliers s JOIN products p ON p.supplier_id = s.id WHERE p.stock = 0
    says: >-
      A supplier appears once for each of its sold-out products. Your rows stand for products, and they should stand for
      suppliers.
independent: |
  SELECT s.name, s.country FROM suppliers s JOIN products p ON p.supplier_id = s.id
  GROUP BY s.id HAVING min(p.stock) = 0;
