title: A trail for the menu
prompt: |
  The website shows a trail above each category, such as `Drinks > Tea > Green tea`. It has room for the category, its
  parent and its parent's parent, and no more. Where there are fewer, the trail is shorter: `Drinks > Tea`, or just `Drinks`.

  Return one row per category: its `id`, then its trail, with a space on each side of every `>`. Any row order will do.
solution: |
  SELECT
    c.id,
    coalesce(g.name || ' > ', '')
      || coalesce(p.name || ' > ', '')
      || c.name AS trail
  FROM categories AS c
  LEFT JOIN categories AS p ON p.id = c.parent_id
  LEFT JOIN categories AS g ON g.id = p.parent_id;
hints:
  - First get the three names in three columns. You need `categories` three times, and every category must survive.
  - The second left join starts from the parent, and follows its `parent_id`.
  - "`p.name || ' > '` is NULL when there is no parent, so `coalesce(p.name || ' > ', '')` drops the name and its arrow together."
discussion: |
  Each left join climbs one step, or pads the row if there is nowhere to climb. For once it helps that NULL spreads through
  `||`: a missing name takes its arrow with it, and `coalesce` turns the pair into empty text.

  Both engines also have `concat_ws(' > ', g.name, p.name, c.name)`, which puts a separator between its values and skips the
  NULLs.
right:
  - >-
    SELECT c.id, concat_ws(' > ', g.name, p.name, c.name) FROM categories AS c
    LEFT JOIN categories AS p ON p.id = c.parent_id LEFT JOIN categories AS g ON g.id = p.parent_id
wrong:
  - answer: >-
      SELECT c.id, g.name || ' > ' || p.name || ' > ' || c.name FROM categories AS c
      LEFT JOIN categories AS p ON p.id = c.parent_id LEFT JOIN categories AS g ON g.id = p.parent_id
    says: >-
      The whole trail is NULL for a category with fewer than two categories above it. Text joined to NULL is NULL, so
      one missing name erases the others.
independent: |
  WITH RECURSIVE up(id, above, trail, depth) AS (
    SELECT id, parent_id, name, 1 FROM categories
    UNION ALL
    SELECT up.id, c.parent_id, c.name || ' > ' || trail, depth + 1
    FROM up JOIN categories c ON c.id = above WHERE depth < 3)
  SELECT id, trail FROM up WHERE above IS NULL OR depth = 3;
