kind: change
dataset: stockroom
title: Keep the first, rehearse the second
prompt: |
  This script moves the Sencha to shelf `C1`. Then it tries deleting the whole stock book, only to see how many requests would
  go with it. Its `ROLLBACK` undoes the trial, but loses the move as well.

  Leave the statements in their order, and use a `SAVEPOINT` so that the move is kept for good and the deletion is not.
starter: |
  BEGIN;
  UPDATE stock SET shelf = 'C1' WHERE item = 'Sencha';

  DELETE FROM stock;
  SELECT count(*) AS requests_left FROM requests;
  ROLLBACK;
solution: |
  BEGIN;
  UPDATE stock SET shelf = 'C1' WHERE item = 'Sencha';

  SAVEPOINT moved;
  DELETE FROM stock;
  SELECT count(*) AS requests_left FROM requests;
  ROLLBACK TO moved;

  COMMIT;
requires: [SAVEPOINT]
hints:
  - Mark the place that you want to come back to. It is after the move and before the trial.
  - Change `ROLLBACK` to `ROLLBACK TO` your savepoint. Is the transaction over then?
  - Finish with `COMMIT`, or the move is lost after all.
discussion: |
  The `DELETE` cascaded to `requests`, and going back to the savepoint restored both tables. A rollback undoes everything that a
  statement caused, not only what it named.
right:
  - >-
    BEGIN; UPDATE stock SET shelf = 'C1' WHERE item = 'Sencha'; SAVEPOINT s; DELETE FROM stock;
    ROLLBACK TO SAVEPOINT s; RELEASE SAVEPOINT s; COMMIT
wrong:
  - answer: BEGIN; UPDATE stock SET shelf = 'C1' WHERE item = 'Sencha'; SAVEPOINT s; DELETE FROM stock; ROLLBACK TO s
  - answer: BEGIN; SAVEPOINT s; UPDATE stock SET shelf = 'C1' WHERE item = 'Sencha'; DELETE FROM stock; ROLLBACK TO s; COMMIT
independent: |
  SAVEPOINT whole;
  UPDATE stock SET shelf = 'C1' WHERE item = 'Sencha';
  SAVEPOINT trial;
  DELETE FROM stock;
  SELECT count(*) AS requests_left FROM requests;
  ROLLBACK TRANSACTION TO SAVEPOINT trial;
  RELEASE whole;
