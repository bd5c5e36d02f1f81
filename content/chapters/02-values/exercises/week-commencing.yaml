title: Filed by the week
engine: postgres
prompt: |
  Paper copies of orders are filed by week, from Monday to Sunday. Each folder is marked with the date of its Monday,
  written like `03 Mar 2025`. The orders of December 2024 have been dropped on the floor.

  Return one row per order placed in that month, whatever its status: its `id`, then the mark on its folder, as text. Any
  row order will do.
solution: |
  SELECT
    id,
    to_char(date_trunc('week', ordered_on), 'DD Mon YYYY')
      AS folder
  FROM orders
  WHERE ordered_on >= '2024-12-01'
    AND ordered_on < '2025-01-01';
hints:
  - There are two steps. Find the Monday, and then write it out.
  - Put `date_trunc('week', …)` inside `to_char`. The pattern for a short month name is `Mon`.
discussion: |
  `date_trunc` gives every day of a week the same value, which is what makes it the usual way to sort things into weeks or
  months. It crosses the end of a month without fuss: an order on Sunday 1 December would go under `25 Nov 2024`.

  You can also count back. `extract(isodow FROM ordered_on)` runs from 1 on Monday to 7 on Sunday, so take off one day
  fewer than that. Its cousin `dow` makes Sunday 0, which would file Sundays a week late.
right:
  - >-
    SELECT id, to_char(ordered_on - (extract(isodow FROM ordered_on)::int - 1), 'DD Mon YYYY') FROM orders
    WHERE date_trunc('month', ordered_on) = DATE '2024-12-01'
wrong:
  - answer: >-
      SELECT id, to_char(ordered_on - (extract(dow FROM ordered_on)::int - 1), 'DD Mon YYYY') FROM orders
      WHERE ordered_on >= '2024-12-01' AND ordered_on < '2025-01-01'
  - answer: SELECT id, to_char(date_trunc('week', ordered_on), 'DD Mon YYYY') FROM orders WHERE extract(month FROM ordered_on) = 12
independent: |
  SELECT id, to_char(ordered_on - (extract(isodow FROM ordered_on)::int - 1), 'DD Mon YYYY')
  FROM orders WHERE to_char(ordered_on, 'YYYY-MM') = '2024-12';
