title: What newcomers are paid
prompt: |
  Are recent recruits paid less than their colleagues?

  Return one row per employee hired on or after 1 January 2024: `name`, `salary_cents`, then the average salary of their
  whole department, rounded to a whole number of cents. The average covers everyone in the department, whenever they were
  hired, the newcomer included. Any row order will do.
solution: |
  WITH compared AS (
    SELECT
      name,
      salary_cents,
      hired_on,
      avg(salary_cents) OVER (
        PARTITION BY department
      ) AS average
    FROM employees
  )
  SELECT name, salary_cents, round(average)
  FROM compared
  WHERE hired_on >= '2024-01-01';
hints:
  - Should the long-serving staff not count, or just not be shown?
  - If Tariq Aziz earns exactly his department's average, your filter is acting too early.
  - Work out the average for everyone in a `WITH` step, and keep `hired_on` in it. Test the date outside.
discussion: |
  The long-serving staff must reach the window, so the test on `hired_on` has to wait until the step is done. In a single
  `SELECT`, it would compare the newcomers only with each other.

  A [correlated subquery](/subqueries/correlated/) has no such trouble, because it reads the table afresh:
  `(SELECT avg(salary_cents) FROM employees WHERE department = e.department)`.
right:
  - >-
    SELECT name, salary_cents, round((SELECT avg(salary_cents) FROM employees WHERE department = e.department))
    FROM employees e WHERE hired_on >= '2024-01-01'
wrong:
  - answer: >-
      SELECT name, salary_cents, round(avg(salary_cents) OVER (PARTITION BY department))
      FROM employees WHERE hired_on >= '2024-01-01'
    says: >-
      Your averages cover only the newcomers of each department. The other employees are removed before the average is
      calculated.
independent: |
  SELECT name, salary_cents,
    (SELECT CAST(avg(salary_cents) + 0.5 AS INTEGER) FROM employees
     WHERE department = e.department)
  FROM employees e WHERE hired_on > '2023-12-31';
