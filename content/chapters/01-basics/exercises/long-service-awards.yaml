title: Three silver teaspoons
prompt: |
  The shop has three silver teaspoons to give to its longest-serving employees. Among people hired on the same day, the
  higher salary goes first, and if that is the same too, the lower `id`.

  Return one row for each of the three, or for everyone if there are fewer: their `name`, then `hired_on`. Put the
  longest-serving first, with ties settled as above.
ordered: true
solution: |
  SELECT name, hired_on
  FROM employees
  ORDER BY hired_on, salary_cents DESC, id
  LIMIT 3;
hints:
  - Who has served longest, the person with the earliest date or the latest? Sort first, then keep three.
  - The prompt gives three sort keys. You can sort by a column without selecting it.
  - Sort by `hired_on`, then `salary_cents DESC`, then one more key, and end with `LIMIT 3`.
discussion: |
  Today the first three dates all differ, so the second and third keys change nothing. But ties do happen: Inés Romero and
  Pavel Novak were hired on the same day. With only `hired_on` to go by, the database would one day choose who gets a
  teaspoon.

  The salary settles most ties. Only `id` is sure to settle them all, because no two rows can share it.
wrong:
  - answer: SELECT name, hired_on FROM employees ORDER BY hired_on LIMIT 3
    mistake: missing-tie-breaker
  - answer: SELECT name, hired_on FROM employees ORDER BY hired_on, salary_cents DESC LIMIT 3
    mistake: missing-tie-breaker
  - answer: SELECT name, hired_on FROM employees LIMIT 3
    mistake: missing-order
independent: |
  SELECT name, hired_on
  FROM (
    SELECT name, hired_on, rank() OVER (ORDER BY hired_on, -salary_cents, id) AS place
    FROM employees
  ) AS e
  WHERE place <= 3
  ORDER BY place;
