title: Three days of stocktaking
prompt: |
  The warehouse will recount its products over three days. Line up those whose `stock` is above 0, largest stock first, with
  the lower `id` first in a tie. Cut that line into three parts, as equal in number of products as they can be, for days 1,
  2 and 3. If they cannot be equal, the earlier days get the extra products.

  Return one row per product in the line: its `name`, then its day. Any row order will do.
solution: |
  SELECT
    name,
    ntile(3) OVER (ORDER BY stock DESC, id) AS day
  FROM products
  WHERE stock > 0;
hints:
  - The days hold equal numbers of rows, not equal ranges of stock. One function cuts a line in that way.
  - Filter with `WHERE`, and give `ntile(3)` a window that sorts on two keys.
discussion: |
  Eighteen products have a stock above 0, so each day gets six. Here it is just as well that `WHERE` comes first, for the
  products left out take up no room in any band.

  The `id` matters whenever a tie falls across a cut. Without it, either product could get the earlier day, and two printings
  of the list might disagree.
wrong:
  - answer: SELECT name, ntile(3) OVER (ORDER BY stock DESC) FROM products WHERE stock > 0
    mistake: missing-tie-breaker
independent: |
  WITH line AS (
    SELECT name, row_number() OVER (ORDER BY stock DESC, id) AS k, count(*) OVER () AS n
    FROM products WHERE stock > 0)
  SELECT name, CASE WHEN k <= (n + 2) / 3 THEN 1 WHEN k <= n - n / 3 THEN 2 ELSE 3 END FROM line;
