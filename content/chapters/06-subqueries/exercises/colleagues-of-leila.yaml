title: A card for Leila
prompt: |
  A birthday card came in the post for "Leila Farouk and colleagues". This query finds the people to show it to, but nothing
  stops the shop from hiring a second Leila Farouk in another department. Make it work for any number of them.

  Return one row per employee whose department has someone called `Leila Farouk` in it, Leila included: their `id`, then
  their `name`. Any row order will do.
starter: |
  SELECT id, name
  FROM employees
  WHERE department = (
    SELECT department
    FROM employees
    WHERE name = 'Leila Farouk'
  );
solution: |
  SELECT id, name
  FROM employees
  WHERE department IN (
    SELECT department
    FROM employees
    WHERE name = 'Leila Farouk'
  );
hints:
  - How many rows could the subquery have? Is `name` unique in `employees`?
  - '`=` compares with one value. Which word compares with a list?'
discussion: |
  With one Leila, `=` and `IN` agree. With two, `=` ignores one of them on SQLite, and stops with an error on PostgreSQL.
  `IN` is right for none, one or many.

  Adding `LIMIT 1` would silence PostgreSQL's error, and keep the fault.
right:
  - >-
    SELECT DISTINCT e.id, e.name FROM employees e JOIN employees l ON l.department = e.department
    WHERE l.name = 'Leila Farouk'
wrong:
  - answer: >-
      SELECT id, name FROM employees
      WHERE department = (SELECT department FROM employees WHERE name = 'Leila Farouk' LIMIT 1)
    says: If two departments have a Leila Farouk, your query finds the people of only one of them.
independent: |
  SELECT DISTINCT e.id, e.name FROM employees e
  JOIN employees l ON l.department = e.department AND l.name = 'Leila Farouk';
