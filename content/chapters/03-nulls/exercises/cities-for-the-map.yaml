title: Pins on the map
prompt: |
  The shop's window is to have a map, with a pin in every city where a customer lives. There is nowhere to put a pin for a
  city that is not known.

  Return one row per city, with just its name as it is stored. Any row order will do.
solution: |
  SELECT DISTINCT city
  FROM customers
  WHERE city IS NOT NULL;
hints:
  - Several customers live in London, but it gets only one pin.
  - Once the repeats have gone, read the list. Is every row a city?
  - '`DISTINCT` leaves one NULL behind. Remove it with `WHERE`.'
discussion: |
  The two steps do different jobs. `WHERE` drops the customers with no city, and `DISTINCT` then folds the repeats among
  the rest. `DISTINCT` alone would turn three missing cities into one, which is still one too many.

  You may meet `WHERE city = city` in other people's SQL. It works, being true for every value and unknown for NULL, but
  `IS NOT NULL` says what it means.
right:
  - SELECT DISTINCT city FROM customers WHERE city = city
  - SELECT city FROM customers GROUP BY city HAVING count(city) > 0
wrong:
  - answer: SELECT city FROM customers WHERE city IS NOT NULL
    mistake: missing-distinct
  - answer: SELECT DISTINCT city FROM customers WHERE city <> NULL
    mistake: equals-null
  - answer: SELECT DISTINCT city FROM customers
    mistake: missing-condition
independent: |
  SELECT city FROM customers EXCEPT SELECT NULL;
