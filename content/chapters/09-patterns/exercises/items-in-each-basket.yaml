title: The number on the basket icon
dataset: web-baskets
prompt: |
  The basket icon shows how many things are inside: the total `qty` of all the basket's `items`. An empty basket shows 0.

  Return one row per basket: its `id`, then that total. Any row order will do.
solution: |
  SELECT
    b.id,
    coalesce(sum(item.value ->> 'qty'), 0) AS things
  FROM baskets AS b
  LEFT JOIN json_each(b.doc, '$.items') AS item ON TRUE
  GROUP BY b.id;
sqliteOnly: PostgreSQL unpacks an array with `json_array_elements`, and needs a cast before it can add up the values.
hints:
  - Make a row for each item, then group the rows by basket. Write `b.id`, as `json_each` has an `id` column of its own.
  - Basket 4 has no items. It needs the join that keeps it, and a stand-in for its sum.
discussion: |
  Once the array is rows, this is the same problem as totalling order lines, with the same two traps: an inner join loses
  the empty basket, and the sum of nothing is NULL.

  A subquery avoids the grouping: `(SELECT coalesce(sum(value ->> 'qty'), 0) FROM json_each(doc, '$.items'))`.
  `json_array_length` would not do, as it counts the entries and takes no notice of their quantities.
right:
  - SELECT id, (SELECT coalesce(sum(value ->> 'qty'), 0) FROM json_each(doc, '$.items')) FROM baskets
wrong:
  - answer: SELECT b.id, coalesce(sum(i.value ->> 'qty'), 0) FROM baskets b JOIN json_each(b.doc, '$.items') i ON TRUE GROUP BY b.id
    mistake: inner-for-outer-join
  - answer: SELECT id, json_array_length(doc, '$.items') FROM baskets
    says: Your number is how many entries `items` has. An entry with a `qty` of 3 counts as one thing.
independent: |
  SELECT id, (SELECT total(atom) FROM json_tree(doc) WHERE key = 'qty') FROM baskets;
