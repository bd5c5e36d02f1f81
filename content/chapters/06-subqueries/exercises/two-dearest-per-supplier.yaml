title: Two for each, not two in all
engine: postgres
prompt: |
  A display will show the two dearest products of each supplier. This query finds the two dearest in the whole shop. Mend it.

  Return one row per product on display: the supplier's `name`, the product's `name`, then its `price_cents`. Between equal prices, the lower
  product `id` wins. A supplier with one product has one row, and a supplier with none has no row. Any row order will do.
starter: |
  SELECT s.name AS supplier, best.name, best.price_cents
  FROM suppliers AS s
  JOIN (
    SELECT p.supplier_id, p.name, p.price_cents
    FROM products AS p
    ORDER BY p.price_cents DESC, p.id
    LIMIT 2
  ) AS best ON best.supplier_id = s.id;
solution: |
  SELECT s.name AS supplier, best.name, best.price_cents
  FROM suppliers AS s
  JOIN LATERAL (
    SELECT p.name, p.price_cents
    FROM products AS p
    WHERE p.supplier_id = s.id
    ORDER BY p.price_cents DESC, p.id
    LIMIT 2
  ) AS best ON TRUE;
hints:
  - The `LIMIT` has to be applied after the products have been narrowed to one supplier.
  - Move the test of the supplier inside the brackets. Which word lets it see `s` from there?
discussion: |
  Adding `LATERAL` alone changes nothing. It is the `WHERE` inside, before the `LIMIT`, that makes the subquery choose afresh for each supplier.

  `CROSS JOIN LATERAL (…) AS best` is the same join, without the `ON TRUE`.
right:
  - >-
    SELECT s.name, best.name, best.price_cents FROM suppliers s CROSS JOIN LATERAL (SELECT p.name, p.price_cents FROM products p
    WHERE p.supplier_id = s.id ORDER BY p.price_cents DESC, p.id LIMIT 2) AS best
wrong:
  - answer: >-
      SELECT s.name, best.name, best.price_cents FROM suppliers s JOIN LATERAL (SELECT p.supplier_id, p.name, p.price_cents FROM products p
      ORDER BY p.price_cents DESC, p.id LIMIT 2) AS best ON best.supplier_id = s.id
    says: >-
      Your query chooses the two most expensive products of the whole shop, and only then finds their suppliers. Each
      supplier needs its own choice.
independent: |
  SELECT s.name, b.name, b.price_cents FROM suppliers s CROSS JOIN LATERAL (
    SELECT name, price_cents FROM products p WHERE p.supplier_id = s.id
    ORDER BY price_cents DESC, id LIMIT 2) b;
