title: Hired on the same day
prompt: |
  The seven longest-serving employees, by `hired_on`, are to get an award. So is anyone hired on the same day as the
  seventh. Pavel Novak has a complaint about this query. Mend it.

  Return one row per winner: their `name`, then `hired_on`. With fewer than seven employees, everyone wins. Any row order
  will do.
starter: |
  SELECT name, hired_on
  FROM employees
  ORDER BY hired_on
  LIMIT 7;
solution: |
  WITH ranked AS (
    SELECT name, hired_on,
      rank() OVER (ORDER BY hired_on) AS place
    FROM employees
  )
  SELECT name, hired_on
  FROM ranked
  WHERE place <= 7;
hints:
  - '`LIMIT 8` would satisfy Pavel, but only until the staff changes. Give each employee a place, with ties sharing one.'
  - Work out `rank() OVER (ORDER BY hired_on)` in a CTE, and filter on it outside.
discussion: |
  Inés and Pavel share seventh place, so eight people win. `dense_rank` gives the same eight today, but after a tie higher
  up it would reach further down the list than the rule allows.

  Another way is to look up the seventh date, with `LIMIT 1 OFFSET 6`, and keep everyone hired by then. Take care with
  that: with six employees there is no seventh date, the subquery gives NULL, and nobody wins. Counting those hired
  earlier, and asking for fewer than seven, has no such gap.
right:
  - SELECT name, hired_on FROM employees e WHERE (SELECT count(*) FROM employees o WHERE o.hired_on < e.hired_on) < 7
wrong:
  - answer: SELECT name, hired_on FROM employees ORDER BY hired_on LIMIT 7
    mistake: limit-drops-ties
  - answer: SELECT name, hired_on FROM (SELECT *, dense_rank() OVER (ORDER BY hired_on) AS r FROM employees) t WHERE r <= 7
    mistake: wrong-ranking-function
  - answer: SELECT name, hired_on FROM employees WHERE hired_on <= (SELECT hired_on FROM employees ORDER BY hired_on LIMIT 1 OFFSET 6)
    says: With fewer than seven employees, your query finds no winners. There is then no seventh date to compare with.
independent: |
  SELECT name, hired_on FROM (SELECT *, rank() OVER (ORDER BY hired_on) AS r FROM employees)
  WHERE r <= 7;
