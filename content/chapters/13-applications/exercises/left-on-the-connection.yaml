kind: predict
engine: postgres
title: Who does it think you are?
prompt: |
  Three requests borrow the same connection in turn. The third forgets to say who its customer is. Whose name does it get?
query: |
  -- First request
  BEGIN;
  SET app.customer = 'Amara';
  COMMIT;

  -- Second request
  BEGIN;
  SET LOCAL app.customer = 'Kenji';
  COMMIT;

  -- Third request
  SELECT current_setting('app.customer');
asks: value
solution: Amara
choices: [Amara, Kenji, 'NULL', error]
hints:
  - One of the two settings ends with its transaction. What is in force after that?
discussion: |
  A plain `SET` outlives a transaction that commits, and stays for as long as the connection does. Kenji's `SET LOCAL` covered
  Amara's name for a while, and then it showed through again. One careless request is enough, so use `SET LOCAL` in all of them.
wrong:
  - answer: Kenji
    says: >-
      Kenji's name was set last, but with `SET LOCAL`. That lasts only until its transaction ends, even when it commits.
  - answer: 'NULL'
    says: >-
      You get NULL if each `COMMIT` clears the setting. But a plain `SET` that is committed lasts as long as the
      connection.
  - answer: error
    says: >-
      `current_setting` fails for a name that this connection has never set. But all three requests use the same
      connection.
