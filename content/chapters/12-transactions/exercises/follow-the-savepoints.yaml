kind: predict
dataset: shop-counter
title: Which top-ups survive?
prompt: |
  Gift card 3 is emptied, then topped up four times. How many cents are on it at the end?
query: |
  UPDATE cards SET cents = 0 WHERE id = 3;

  BEGIN;
  UPDATE cards SET cents = cents + 1 WHERE id = 3;
  SAVEPOINT a;
  UPDATE cards SET cents = cents + 20 WHERE id = 3;
  SAVEPOINT b;
  UPDATE cards SET cents = cents + 300 WHERE id = 3;
  RELEASE b;
  ROLLBACK TO a;
  UPDATE cards SET cents = cents + 4000 WHERE id = 3;
  COMMIT;

  SELECT cents FROM cards WHERE id = 3;
asks: value
solution: '4001'
hints:
  - Does `RELEASE b` make the 300 permanent, or only forget a name?
  - Cross out every line between `SAVEPOINT a` and `ROLLBACK TO a`, and add up what is left.
discussion: |
  Only the 1 and the 4000 are kept. Releasing `b` left the 300 as part of the work done since `a`, and all of that was undone.
