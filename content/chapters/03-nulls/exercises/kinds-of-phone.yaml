kind: predict
title: Five customers, how many phones?
prompt: |
  Five customers live in Kyoto or Porto. One has a phone number, two have NULL, and two have the empty text. How many rows
  does this query return?
query: |
  SELECT DISTINCT phone
  FROM customers
  WHERE city IN ('Kyoto', 'Porto');
asks: row-count
choices: [1, 2, 3, 4, 5]
solution: 3
hints:
  - Does `DISTINCT` drop the NULLs, keep them all, or keep one?
  - It treats two NULLs as the same. Is the empty text the same as NULL?
discussion: |
  There is one row for the number, one for both NULLs and one for both empty texts. `DISTINCT` folds the NULLs together,
  but it does not drop them, and it does not confuse them with `''`. To fold both kinds of gap into one row, select
  `DISTINCT nullif(phone, '')`.
wrong:
  - answer: 4
  - answer: 2
