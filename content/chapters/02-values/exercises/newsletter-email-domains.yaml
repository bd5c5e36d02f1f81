title: After the @
dataset: front-desk
prompt: |
  Some mail services turn the newsletter away, and the shop wants to see who uses which. An email's domain is everything
  after its one `@`: for `nadia@example.com` it is `example.com`.

  Return one row per sign-up: its `id`, then the domain in small letters, with no spaces round it. Any row order will do.
solution: |
  SELECT
    id,
    lower(trim(substr(email, instr(email, '@') + 1)))
  FROM signups;
sqliteOnly: PostgreSQL calls `instr` by the name `strpos`.
hints:
  - Build it from the inside out. First select the position of the `@` in each email.
  - The domain starts one character later, and runs to the end, so `substr` needs no count.
  - Wrap `substr(email, instr(email, '@') + 1)` in the two functions that tidy text.
discussion: |
  `instr` finds the place afresh in each row, so the names before the `@` can be any length.

  Take care to measure and cut the same text. `substr(trim(email), instr(email, '@') + 1)` finds the `@` before the
  spaces are gone and cuts afterwards, which costs Yusuf the first letter of his domain. Tidying last avoids that.
right:
  - SELECT id, substr(lower(trim(email)), instr(trim(email), '@') + 1) FROM signups
wrong:
  - answer: SELECT id, lower(substr(trim(email), instr(email, '@') + 1)) FROM signups
  - answer: SELECT id, lower(trim(substr(email, instr(email, '@')))) FROM signups
independent: |
  SELECT id, rtrim(lower(replace(email, substr(email, 1, instr(email, '@')), ''))) FROM signups;
