title: A number that goes stale
prompt: |
  Someone worked out the average salary, and typed it into this report. Make the report stay right when salaries change.

  Return one row per employee who earns more than the average of all employees: their `name`, then their `salary_cents`.
  Any row order will do.
starter: |
  SELECT name, salary_cents
  FROM employees
  WHERE salary_cents > 5620833;
solution: |
  SELECT name, salary_cents
  FROM employees
  WHERE salary_cents > (
    SELECT avg(salary_cents) FROM employees
  );
hints:
  - Write the query that gave 5620833.
  - Put that query in brackets, in place of the number.
discussion: |
  The rows are the same as before, but the average is now worked out each time that the report runs. The subquery has a
  `FROM` of its own, so it averages every employee, whichever row the outer query is testing.
wrong:
  - answer: SELECT name, salary_cents FROM employees WHERE salary_cents >= (SELECT avg(salary_cents) FROM employees)
    mistake: boundary-off-by-one
  - answer: SELECT name, salary_cents FROM employees WHERE salary_cents > 5620833
    says: >-
      Your query compares each salary with a fixed amount. When salaries change, the average changes, but that amount
      does not.
independent: |
  SELECT name, salary_cents FROM (SELECT *, avg(salary_cents) OVER () AS mean FROM employees)
  WHERE salary_cents > mean;
