kind: predict
title: Only looking
engine: postgres
prompt: |
  A scratch table holds the numbers from 1 to 10. A colleague wants to see how two deletions would be planned. What does
  the last query return?
query: |
  CREATE TABLE scratch AS
  SELECT n FROM generate_series(1, 10) AS n;

  EXPLAIN DELETE FROM scratch WHERE n <= 3;

  EXPLAIN ANALYZE DELETE FROM scratch WHERE n > 8;

  SELECT count(*) FROM scratch;
choices: [5, 7, 8, 10]
solution: 8
hints:
  - One of the two commands reports actual rows. How could it know them?
  - Plain `EXPLAIN` only plans. With `ANALYZE`, the statement is carried out.
discussion: |
  The first `DELETE` was only planned. The second ran, and took 9 and 10 with it. To measure a write and keep your data,
  put `BEGIN` before it and `ROLLBACK` after it.
wrong:
  - answer: 10
  - answer: 5
