title: Two kinds of workload
prompt: |
  Who in `Sales` is stretched between managing and selling? Return one row per employee of that department: their `name`,
  the number of employees who have them as `manager_id`, then the number of orders that they took, of any status. Show 0
  where there are none. Any row order will do.
solution: |
  SELECT
    e.name,
    (SELECT count(*) FROM employees AS r
     WHERE r.manager_id = e.id) AS reports,
    (SELECT count(*) FROM orders AS o
     WHERE o.employee_id = e.id) AS taken
  FROM employees AS e
  WHERE e.department = 'Sales';
hints:
  - Joining both tables would pair every report with every order. Count each by itself.
  - Select from `employees AS e`, and make each count a subquery in `SELECT`.
  - One subquery counts `employees AS r` where `r.manager_id = e.id`. The other counts orders in the same way.
discussion: |
  The outer query decides the rows, and each subquery fills in one cell. `count(*)` over no rows is 0, so nothing more is
  needed for people without reports.

  Two left joins also work, if you undo the multiplying with `count(DISTINCT r.id)` and `count(DISTINCT o.id)`.
right:
  - >-
    SELECT e.name, count(DISTINCT r.id), count(DISTINCT o.id) FROM employees e LEFT JOIN employees r ON r.manager_id = e.id
    LEFT JOIN orders o ON o.employee_id = e.id WHERE e.department = 'Sales' GROUP BY e.id
wrong:
  - answer: >-
      SELECT e.name, count(r.id), count(o.id) FROM employees e LEFT JOIN employees r ON r.manager_id = e.id
      LEFT JOIN orders o ON o.employee_id = e.id WHERE e.department = 'Sales' GROUP BY e.id
    says: >-
      For someone with both reports and orders, both of your numbers are the two counts multiplied together. Each report
      is paired with each order, and the pairs are counted.
independent: |
  SELECT e.name, count(DISTINCT r.id), count(DISTINCT o.id) FROM employees e
  LEFT JOIN employees r ON r.manager_id = e.id LEFT JOIN orders o ON o.employee_id = e.id
  WHERE e.department = 'Sales' GROUP BY e.id;
