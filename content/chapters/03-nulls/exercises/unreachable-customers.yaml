title: No way to get in touch
prompt: |
  A kettle has been recalled, and every customer must be told. Who has neither an email address nor a phone number?

  Return one row per such customer: their `id`, then their `name`. A missing email is always NULL. A missing phone number
  is either NULL or the empty text, and anything else counts as a number. Any row order will do.
solution: |
  SELECT id, name
  FROM customers
  WHERE email IS NULL
    AND (phone IS NULL OR phone = '');
hints:
  - Two things must both be true of the customer, and one of them can come about in two ways.
  - Picture a customer with no email who left the phone box blank. Does your query find them?
  - Write `email IS NULL AND (… OR …)`, and keep the brackets.
discussion: |
  Today only Diego Torres is out of reach, and his phone is NULL, so `email IS NULL AND phone IS NULL` finds him. But it
  would miss the first customer who has no email and leaves the phone box blank. A query has to be right for the rows
  that a table can hold, not only for those that it holds now.

  The brackets matter because `AND` binds more tightly than `OR`. Without them, everyone with a blank phone is listed,
  email or no email. `length(phone) = 0` is another way to spot the blank.
right:
  - SELECT id, name FROM customers WHERE (email IS NULL AND phone IS NULL) OR (email IS NULL AND length(phone) = 0)
wrong:
  - answer: SELECT id, name FROM customers WHERE email IS NULL AND phone IS NULL
    mistake: null-is-not-empty
  - answer: SELECT id, name FROM customers WHERE email IS NULL AND phone IS NULL OR phone = ''
    mistake: and-or-precedence
independent: |
  SELECT id, name FROM customers WHERE length(coalesce(email, '') || coalesce(phone, '')) = 0;
