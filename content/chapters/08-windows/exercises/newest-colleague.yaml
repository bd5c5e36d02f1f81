title: Say hello to the newcomer
prompt: |
  Everyone is to be told who joined their department most recently. This query tells them all that they did. Mend it.

  Return one row per employee: their `name`, then the `name` of the person in their department with the latest `hired_on`,
  who may be themselves. If several were hired that day, take the highest `id`. Any row order will do.
starter: |
  SELECT
    name,
    last_value(name) OVER (
      PARTITION BY department
      ORDER BY hired_on, id
    ) AS newest
  FROM employees;
solution: |
  SELECT
    name,
    last_value(name) OVER (
      PARTITION BY department
      ORDER BY hired_on, id
      ROWS BETWEEN UNBOUNDED PRECEDING
        AND UNBOUNDED FOLLOWING
    ) AS newest
  FROM employees;
hints:
  - '`last_value` reads the last row of the frame. Where does the frame end?'
  - Give the window a frame that ends at `UNBOUNDED FOLLOWING`, or reverse the order and take the first value.
discussion: |
  The default frame ends at the current row, so its last value was each person's own name. Once the frame reaches the end of
  the partition, everyone in a department sees the same last row.

  `first_value(name) OVER (PARTITION BY department ORDER BY hired_on DESC, id DESC)` is shorter. `max(name)` would not do: that
  is the last name in the alphabet, and not the name on the last row.
right:
  - SELECT name, first_value(name) OVER (PARTITION BY department ORDER BY hired_on DESC, id DESC) FROM employees
wrong:
  - answer: SELECT name, last_value(name) OVER (PARTITION BY department ORDER BY hired_on, id) FROM employees
    mistake: default-frame
  - answer: SELECT name, first_value(name) OVER (PARTITION BY department ORDER BY hired_on DESC) FROM employees
independent: |
  SELECT name, first_value(name) OVER (PARTITION BY department ORDER BY hired_on DESC, id DESC)
  FROM employees;
