title: The whole of Saturday
dataset: tearoom
prompt: |
  The host of the tea room wants one sheet that leaves out no booking and no room.

  Return one row per booking: the room's `name`, or `No room yet` if it has none, then the `guest`. Add one row for each
  room that has no bookings: its `name`, then the text `Free`. Any row order will do.
solution: |
  SELECT
    coalesce(r.name, 'No room yet') AS room,
    coalesce(b.guest, 'Free') AS guest
  FROM rooms AS r
  FULL JOIN bookings AS b ON b.room_id = r.id;
hints:
  - Dev and the Attic must both appear, and neither has a partner.
  - Use a `FULL JOIN`, then fill the padding in each column with its own `coalesce`.
discussion: |
  The full join gives three pairs, one room with no booking and one booking with no room. Neither `name` nor `guest` can be
  NULL in its table, so any NULL here is padding, and `coalesce` can safely label it.

  A full join treats its two tables alike, so either may come first.
right:
  - >-
    SELECT coalesce(r.name, 'No room yet'), coalesce(b.guest, 'Free')
    FROM bookings AS b FULL OUTER JOIN rooms AS r ON b.room_id = r.id
wrong:
  - answer: >-
      SELECT coalesce(r.name, 'No room yet'), coalesce(b.guest, 'Free')
      FROM rooms AS r LEFT JOIN bookings AS b ON b.room_id = r.id
    mistake: wrong-side-kept
independent: |
  SELECT ifnull((SELECT name FROM rooms WHERE id = room_id), 'No room yet'), guest FROM bookings
  UNION ALL
  SELECT name, 'Free' FROM rooms r
  WHERE NOT EXISTS (SELECT 1 FROM bookings WHERE room_id = r.id);
