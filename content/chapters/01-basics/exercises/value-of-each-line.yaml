title: What is each line worth?
prompt: |
  A receipt shows what each line comes to: the quantity times the unit price. This query shows the two numbers, and leaves
  the arithmetic to you. Make it do the work. Ignore discounts.

  Return one row per order line, with three columns: `order_id`, `product_id`, and what the line comes to, named
  `line_cents`. Any row order will do.
names: true
starter: |
  SELECT
    order_id,
    product_id,
    quantity,
    unit_price_cents
  FROM order_lines;
solution: |
  SELECT
    order_id,
    product_id,
    quantity * unit_price_cents AS line_cents
  FROM order_lines;
hints:
  - The last two columns need to become one expression.
  - Put `*` between them in place of the comma, then name the result with `AS`.
discussion: |
  The expression is worked out afresh for each row, from that row's own quantity and price. The shop need not store the
  answer, so it can never disagree with the numbers that it comes from.

  Between two values, `*` multiplies. It means "every column" only when it stands in place of a column.
right:
  - SELECT order_id, product_id, unit_price_cents * quantity line_cents FROM order_lines
wrong:
  - answer: SELECT order_id, product_id, quantity * unit_price_cents FROM order_lines
    mistake: wrong-column-names
independent: |
  SELECT order_id, product_id, sum(unit_price_cents * quantity) AS line_cents
  FROM order_lines
  GROUP BY order_id, product_id;
