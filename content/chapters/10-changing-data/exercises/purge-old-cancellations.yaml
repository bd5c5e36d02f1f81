kind: change
title: Last year's cancellations
prompt: |
  The shop no longer needs its old cancelled orders. Delete every order with the status `cancelled` that was placed before
  `2025-01-01`, along with any lines that it has. Change nothing else.

  You may write more than one statement.
solution: |
  DELETE FROM order_lines
  WHERE order_id IN (
    SELECT o.id
    FROM orders AS o
    WHERE o.status = 'cancelled'
      AND o.ordered_on < '2025-01-01'
  );

  DELETE FROM orders
  WHERE status = 'cancelled'
    AND ordered_on < '2025-01-01';
hints:
  - One `DELETE` removes rows from one table. Which of the two tables must go first?
  - The lines do not know their order's status or date, so choose them with a subquery.
  - Delete the lines `WHERE order_id IN (SELECT o.id FROM orders AS o WHERE …)`, then the orders with the same two conditions.
discussion: |
  The lines go first for two reasons. The foreign key demands it, and the subquery needs the orders to find them by.

  It is tempting to finish by deleting "the orders that now have no lines". That gives the same table today, but it would also
  remove a new order whose lines had not been typed in yet. Say which rows you mean, and not what they happen to have in common.
right:
  - >-
    DELETE FROM order_lines WHERE EXISTS (SELECT 1 FROM orders o WHERE o.id = order_lines.order_id
    AND o.status = 'cancelled' AND o.ordered_on <= '2024-12-31');
    DELETE FROM orders WHERE status = 'cancelled' AND ordered_on <= '2024-12-31'
wrong:
  - answer: >-
      DELETE FROM order_lines WHERE order_id IN (SELECT id FROM orders WHERE status = 'cancelled' AND ordered_on < '2025-01-01');
      DELETE FROM orders WHERE id NOT IN (SELECT order_id FROM order_lines)
    says: Your script also deletes every other order that has no lines, whatever its status and date.
  - answer: >-
      DELETE FROM order_lines WHERE order_id IN (SELECT id FROM orders WHERE status = 'cancelled');
      DELETE FROM orders WHERE status = 'cancelled' AND ordered_on < '2025-01-01'
    mistake: missing-condition
independent: |
  DELETE FROM order_lines WHERE NOT EXISTS (
    SELECT 1 FROM orders o
    WHERE o.id = order_id AND (o.status <> 'cancelled' OR o.ordered_on >= '2025-01-01'));
  DELETE FROM orders WHERE id IN (
    SELECT id FROM orders WHERE status = 'cancelled'
    EXCEPT SELECT id FROM orders WHERE strftime('%Y', ordered_on) >= '2025');
