title: Was it really free?
prompt: |
  Amara Okafor, customer 1, was promised free shipping, and the accountant wants to look into each of her orders that is
  not recorded as free. A `shipping_cents` of 0 means free. NULL means that the fee was not recorded, so that order needs
  looking into as well. This query misses one. Mend it.

  Return one row per order, whatever its status: its `id`, then its `shipping_cents` as it is stored. Any row order will do.
starter: |
  SELECT id, shipping_cents
  FROM orders
  WHERE customer_id = 1
    AND coalesce(shipping_cents, 0) <> 0;
solution: |
  SELECT id, shipping_cents
  FROM orders
  WHERE customer_id = 1
    AND shipping_cents IS DISTINCT FROM 0;
hints:
  - List all of Amara's orders. What does the stand-in claim about order 71?
  - You want every fee that is anything other than 0, where NULL counts as something other.
  - One comparison is like `<>`, but is never unknown. It begins `IS DISTINCT`.
discussion: |
  The stand-in 0 turned "not recorded" into "free", the very thing that the accountant doubts. `IS DISTINCT FROM` compares
  the fee as it is, and finds that NULL is not 0.

  `(shipping_cents <> 0 OR shipping_cents IS NULL)` says the same at more length. `coalesce(shipping_cents, -1) <> 0`
  works too, but leaves the next reader wondering what a fee of -1 is.
right:
  - SELECT id, shipping_cents FROM orders WHERE customer_id = 1 AND (shipping_cents <> 0 OR shipping_cents IS NULL)
  - SELECT id, shipping_cents FROM orders WHERE customer_id = 1 AND coalesce(shipping_cents, -1) <> 0
wrong:
  - answer: SELECT id, shipping_cents FROM orders WHERE customer_id = 1 AND shipping_cents <> 0
    mistake: inequality-drops-null
independent: |
  SELECT id, shipping_cents FROM orders
  WHERE customer_id = 1 AND (shipping_cents <> 0 OR shipping_cents IS NULL);
