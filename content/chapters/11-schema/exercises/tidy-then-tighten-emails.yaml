kind: schema
title: Small letters from now on
prompt: |
  Searches for a customer's email keep missing, because some are stored with capitals. Write a migration after which every `email` in
  `customers` is in lower case, and an insert or update that would store a capital from A to Z there is refused.

  Keep every customer. An email can still be NULL, and two customers can still share one.
solution: |
  UPDATE customers SET email = lower(email);

  ALTER TABLE customers
  ADD CONSTRAINT email_in_lower_case
  CHECK (email = lower(email));
probes:
  - says: Yusuf Demir's email is now in lower case.
    sql: SELECT email FROM customers WHERE id = 18
    expect: [[yusuf.demir@example.com]]
  - says: There are still 24 customers, and 21 have an email.
    sql: SELECT count(*), count(email) FROM customers
    expect: [[24, 21]]
  - says: A new customer with a capital in their email is refused.
    sql: INSERT INTO customers (name, email, joined_on) VALUES ('Nadia Petrova', 'nadia@Example.org', '2025-07-01')
    expect: fails
  - says: An update to an email with a capital is refused.
    sql: UPDATE customers SET email = 'Amara@example.com' WHERE id = 1
    expect: fails
  - says: New customers with no email, or a shared one, are accepted.
    sql: >-
      INSERT INTO customers (name, email, joined_on)
      VALUES ('Nadia Petrova', NULL, '2025-07-01'), ('Max Becker', 'beckers@example.net', '2025-07-01')
    expect: succeeds
hints:
  - Two things are needed, a change to the old rows and a rule for the new. Which has to come first?
  - Text is in lower case if `lower` makes no difference to it.
  - After the `UPDATE`, write `ALTER TABLE customers ADD CONSTRAINT … CHECK (…)`, with a name of your choice.
discussion: |
  The rule cannot be added while a row breaks it, so the cleaning comes first. Cleaning without the rule would last only until the next
  sign-up.

  NULL needs no mention, since the comparison is then unknown, and passes. Do not compare with `LIKE`: in SQLite it ignores the case of
  A to Z, so it would accept everything.
right:
  - >-
    UPDATE customers SET email = lower(email) WHERE email <> lower(email);
    ALTER TABLE customers ADD CHECK (email IS NULL OR email NOT GLOB '*[A-Z]*')
wrong:
  - answer: UPDATE customers SET email = lower(email)
    says: The stored emails are now in lower case, but capitals are still accepted in a new or changed one.
  - answer: UPDATE customers SET email = lower(email); ALTER TABLE customers ADD CONSTRAINT small CHECK (email LIKE lower(email))
    says: The stored emails are now in lower case, but capitals are still accepted in a new or changed one.
independent: |
  UPDATE customers SET email = lower(email) WHERE email GLOB '*[A-Z]*';
  CREATE TRIGGER email_insert BEFORE INSERT ON customers WHEN new.email GLOB '*[A-Z]*'
  BEGIN SELECT raise(ABORT, 'Capital in email'); END;
  CREATE TRIGGER email_update BEFORE UPDATE OF email ON customers WHEN new.email GLOB '*[A-Z]*'
  BEGIN SELECT raise(ABORT, 'Capital in email'); END;
