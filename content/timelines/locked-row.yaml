title: Locking the row as you read it
setup: |
  CREATE TABLE products (id INTEGER PRIMARY KEY, stock INTEGER NOT NULL);
  INSERT INTO products VALUES (11, 7);
watch: SELECT id, stock FROM products
steps:
  - A: BEGIN;
  - A: |
      SELECT stock FROM products
      WHERE id = 11 FOR UPDATE;
  - B: BEGIN;
  - B: |
      SELECT stock FROM products
      WHERE id = 11 FOR UPDATE;
  - note: Sells two.
    A: |
      UPDATE products SET stock = 5
      WHERE id = 11;
  - A: COMMIT;
  - note: Sells one.
    B: |
      UPDATE products SET stock = 4
      WHERE id = 11;
  - B: COMMIT;
levels:
  read committed: This time B waits before it reads. It gets A's 5, not the old 7, and both sales count.
  repeatable read: B cannot lock a row that has changed since its snapshot. Its transaction fails, and must start again.
  serializable: As at REPEATABLE READ, B's transaction fails and must start again.
