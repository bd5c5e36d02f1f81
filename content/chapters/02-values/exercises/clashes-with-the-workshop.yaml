title: Who would have to move?
engine: postgres
dataset: front-desk
prompt: |
  A visiting potter could give a workshop on 5 July 2025, from 14:00 to 16:00. Any booking that uses the room for some of
  that time would have to move. One that ends at 14:00 exactly, or starts at 16:00 exactly, can stay.

  Return one row per booking that would have to move: its `id`, then its `party`. Any row order will do.
solution: |
  SELECT id, party
  FROM bookings
  WHERE (starts_at, ends_at) OVERLAPS
    (TIMESTAMP '2025-07-05 14:00',
     TIMESTAMP '2025-07-05 16:00');
hints:
  - Draw the workshop as a line, and draw all the ways in which a booking could cross it. One of them neither starts nor
    ends during the workshop.
  - Compare the period `(starts_at, ends_at)` with the workshop's. One operator covers every case.
discussion: |
  It is tempting to ask whether a booking starts or ends during the workshop. That finds today's two clashes, but misses a
  party that has the room all day.

  Without `OVERLAPS`, think of the only two ways to be clear of the workshop: end by its start, or start at its end or
  later. The opposite of that is `starts_at < '2025-07-05 16:00' AND ends_at > '2025-07-05 14:00'`.
right:
  - SELECT id, party FROM bookings WHERE starts_at < '2025-07-05 16:00' AND ends_at > '2025-07-05 14:00'
wrong:
  - answer: >-
      SELECT id, party FROM bookings WHERE (starts_at >= '2025-07-05 14:00' AND starts_at < '2025-07-05 16:00')
      OR (ends_at > '2025-07-05 14:00' AND ends_at <= '2025-07-05 16:00')
  - answer: SELECT id, party FROM bookings WHERE starts_at < '2025-07-05 16:00' AND ends_at >= '2025-07-05 14:00'
    mistake: boundary-off-by-one
independent: |
  SELECT id, party FROM bookings
  WHERE starts_at < '2025-07-05 16:00' AND ends_at > '2025-07-05 14:00';
