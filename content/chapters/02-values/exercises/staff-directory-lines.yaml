title: A line in the directory
prompt: |
  The staff directory gives each person one line, such as `Mei Tanaka, Warehouse manager (ext. 103)`. Their extension is
  100 plus their `id`. This query has made a start.

  Return one row per employee, with one column: the line, spaced and punctuated exactly as in the example. Any row order
  will do.
starter: |
  SELECT name || title AS line
  FROM employees;
solution: |
  SELECT
    name || ', ' || title
      || ' (ext. ' || (100 + id) || ')' AS line
  FROM employees;
hints:
  - Every comma, space and bracket is a piece of text in single quotes, with `||` between it and its neighbours.
  - If the result turns into a bare number, SQLite has joined first and added afterwards. Put the sum in brackets.
  - The line ends `|| ' (ext. ' || (100 + id) || ')'`.
discussion: |
  The brackets round `100 + id` matter. SQLite does `||` before `+`, so without them it would try to add two pieces of
  text. When you mix the two, always bracket the arithmetic.

  `concat(name, ', ', title, ' (ext. ', 100 + id, ')')` gives the same line, and its commas keep the pieces apart.
right:
  - SELECT concat(name, ', ', title, ' (ext. ', 100 + id, ')') FROM employees
wrong:
  - answer: SELECT name || ', ' || title || ' (ext. ' || 100 + id || ')' FROM employees
  - answer: SELECT name || ', ' || title || ' (ext. 10' || id || ')' FROM employees
excused:
  add distinct at SELECT: Each line ends with a different extension.
independent: |
  SELECT printf('%s, %s (ext. %d)', name, title, id + 100) FROM employees;
