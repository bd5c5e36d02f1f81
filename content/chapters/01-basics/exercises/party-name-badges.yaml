title: Badges for the party
prompt: |
  Every customer who joined in 2023 or 2024 is invited to the shop's party, and needs a name badge. This query has two
  faults, and both leave a guest without one. Mend it.

  Return one row per invited customer, with just their `name`. Any row order will do.
starter: |
  SELECT DISTINCT name
  FROM customers
  WHERE joined_on > '2023-01-01'
    AND joined_on < '2025-01-01';
solution: |
  SELECT name
  FROM customers
  WHERE joined_on >= '2023-01-01'
    AND joined_on < '2025-01-01';
hints:
  - One row should stand for one guest. Can two guests have the same name?
  - The other fault does no harm today. Try both comparisons on someone who joined on New Year's Day.
  - Take out `DISTINCT`, and let 1 January 2023 in.
discussion: |
  There are two Maria Silvas, and each needs a badge. Rows that look alike are not always repeats, so `DISTINCT` is no
  harmless bit of tidying.

  The second fault was waiting for a customer who joined on the very first day of 2023.
  `BETWEEN '2023-01-01' AND '2024-12-31'` also gets both edges right.
right:
  - SELECT name FROM customers WHERE joined_on BETWEEN '2023-01-01' AND '2024-12-31'
wrong:
  - answer: SELECT DISTINCT name FROM customers WHERE joined_on >= '2023-01-01' AND joined_on < '2025-01-01'
    mistake: needless-distinct
  - answer: SELECT name FROM customers WHERE joined_on > '2023-01-01' AND joined_on < '2025-01-01'
    mistake: boundary-off-by-one
  - answer: SELECT name FROM customers WHERE joined_on < '2025-01-01'
    mistake: missing-condition
independent: |
  SELECT name FROM customers WHERE strftime('%Y', joined_on) = '2023'
  UNION ALL
  SELECT name FROM customers WHERE joined_on LIKE '2024-%';
