title: Two tills, one count of teapots
setup: |
  CREATE TABLE products (id INTEGER PRIMARY KEY, stock INTEGER NOT NULL);
  INSERT INTO products VALUES (11, 7);
watch: SELECT id, stock FROM products
steps:
  - A: BEGIN;
  - A: |
      SELECT stock FROM products
      WHERE id = 11;
  - B: BEGIN;
  - B: |
      SELECT stock FROM products
      WHERE id = 11;
  - note: Sells two, and works out 7 − 2.
    A: |
      UPDATE products SET stock = 5
      WHERE id = 11;
  - note: Sells one, and works out 7 − 1.
    B: |
      UPDATE products SET stock = 6
      WHERE id = 11;
  - A: COMMIT;
  - B: COMMIT;
levels:
  read committed: Three teapots were sold, so 4 should be left. B waits its turn, then writes 6 over A's 5, and nobody gets an error.
  repeatable read: The row has changed since B's snapshot, so B's write is refused. A's sale stands, and B must start again.
  serializable: As at REPEATABLE READ, B's write is refused. A's sale stands, and B must start again.
