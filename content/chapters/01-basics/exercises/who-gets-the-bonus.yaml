title: Right, but only by luck
prompt: |
  There is a bonus for people in the `Warehouse` or `Sales` department, but in both it is only for those who earn less than
  6500000 cents. This query gives the right people today, yet one day it will pay someone by mistake. Press **Check** to see
  how, then mend it.

  Return one row per employee who gets the bonus: their `name`, `department` and `salary_cents`. Any row order will do.
starter: |
  SELECT name, department, salary_cents
  FROM employees
  WHERE department = 'Warehouse'
     OR department = 'Sales'
    AND salary_cents < 6500000;
solution: |
  SELECT name, department, salary_cents
  FROM employees
  WHERE (department = 'Warehouse' OR department = 'Sales')
    AND salary_cents < 6500000;
hints:
  - Suppose that the warehouse manager gets a big rise. Does the query ever look at her salary?
  - '`AND` goes first, so the salary test is tied to Sales alone. Put brackets round the two departments.'
discussion: |
  The starter means "in the warehouse on any salary, or in Sales and under the limit". Everyone in the warehouse happens to
  be under the limit, so no amount of staring at today's result would show the fault.

  You could also repeat the salary test for each department. The brackets are shorter, and keep the limit in one place.
right:
  - >-
    SELECT name, department, salary_cents FROM employees
    WHERE department = 'Warehouse' AND salary_cents < 6500000 OR department = 'Sales' AND salary_cents < 6500000
wrong:
  - answer: >-
      SELECT name, department, salary_cents FROM employees
      WHERE department = 'Warehouse' OR department = 'Sales' AND salary_cents < 6500000
    mistake: and-or-precedence
independent: |
  WITH eligible (department) AS (VALUES ('Warehouse'), ('Sales'))
  SELECT e.name, e.department, e.salary_cents
  FROM employees AS e JOIN eligible USING (department)
  WHERE NOT e.salary_cents >= 6500000;
