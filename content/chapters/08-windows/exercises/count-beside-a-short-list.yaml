kind: predict
title: Out of how many?
prompt: |
  The shop has 12 employees, of whom 6 work in Sales. What does this query return?
query: |
  SELECT count(*) OVER ()
  FROM employees
  WHERE department = 'Sales'
  LIMIT 1;
choices: [1, 6, 12, error]
solution: 6
hints:
  - Two clauses here remove rows. Does each act before the window function, or after it?
  - '`WHERE` comes before `SELECT`, and `LIMIT` comes last of all.'
discussion: |
  `WHERE` leaves six rows, the window function writes 6 on each of them, and only then does `LIMIT` keep one. That is how
  a single query can fetch a short list along with the number for "showing 1 of 6".
wrong:
  - answer: 1
  - answer: 12
