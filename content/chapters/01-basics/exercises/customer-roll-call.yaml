title: Who shops here?
prompt: |
  Now write one from nothing. The people who buy from the shop are in a table called `customers`.

  Return one row per customer: their `id`, then their `name`, then `joined_on`, the day that they signed up. Any row order
  will do. Can you spot a name that comes up twice?
solution: |
  SELECT id, name, joined_on
  FROM customers;
hints:
  - It has the same shape as your first query. `SELECT` takes the columns, and `FROM` takes the table.
  - Start with `SELECT id, name, joined_on`, with no comma after the last column. Then say which table.
discussion: |
  Customers 3 and 13 are both called Maria Silva. They are different people, who joined a year apart, and the `id` is how
  the shop keeps their orders from getting mixed up.

  `SELECT *` would give these columns and five more. It is good for looking round. In a query that you mean to keep, name
  the columns, and the result will stay the same shape when someone adds one to the table.
wrong:
  - answer: SELECT * FROM customers
    mistake: wrong-columns
independent: |
  SELECT c.id, c.name, date(c.joined_on) FROM (SELECT * FROM customers) AS c ORDER BY c.name;
