title: How far from the top?
prompt: |
  The pay review asks how far each person is from the best-paid employee. The starter has folded everyone into one row.

  Return one row per employee: their `name`, then the highest salary in the company minus their own, in cents. That is 0
  for anyone on the highest salary. Any row order will do.
starter: |
  SELECT name, max(salary_cents) - salary_cents
  FROM employees;
solution: |
  SELECT name, max(salary_cents) OVER () - salary_cents
  FROM employees;
hints:
  - You want the largest salary of all, but without losing any rows.
  - '`OVER ()` goes straight after the brackets of the function that it belongs to, before the subtraction.'
discussion: |
  `max(salary_cents) OVER ()` is the same number on every row, while the plain `salary_cents` beside it is that row's own.

  A [scalar subquery](/subqueries/scalar/) does this job too: `(SELECT max(salary_cents) FROM employees) - salary_cents`.
  The window saves you from repeating the `FROM`, which matters more once that holds joins and has a `WHERE` after it.
right:
  - SELECT name, (SELECT max(salary_cents) FROM employees) - salary_cents FROM employees
wrong:
  - answer: SELECT name, 9600000 - salary_cents FROM employees
    says: >-
      Your query subtracts each salary from a fixed amount. That is right only while the highest salary stays the same.
independent: |
  SELECT name, (SELECT max(salary_cents) FROM employees) - salary_cents FROM employees;
