title: A short hop
dataset: ferries
prompt: |
  A saver ticket from `Brae` allows up to 90 minutes at sea in all, over any number of crossings. Exactly 90 is allowed.

  Return one row per port, other than Brae, that the ticket can take you to: its name, then the fewest crossings that get you there
  within the 90 minutes. Any row order will do.
solution: |
  WITH RECURSIVE trip (port, legs, minutes) AS (
    SELECT 'Brae', 0, 0
    UNION ALL
    SELECT
      c.destination,
      t.legs + 1,
      t.minutes + c.minutes
    FROM trip AS t
    JOIN crossings AS c ON c.origin = t.port
    WHERE t.minutes + c.minutes <= 90
  )
  SELECT port, min(legs) AS legs
  FROM trip
  WHERE port <> 'Brae'
  GROUP BY port;
hints:
  - Each row must remember its port, its number of crossings and its minutes so far.
  - Take a crossing only if the total after it is still within the allowance.
  - A port can be reached in several ways. Choose among them in the main query.
discussion: |
  This search needs no path. It does go round the loop between Holm and Holm Sound, but every crossing uses up some minutes, so the
  allowance ends it.

  Test the total that includes the new crossing. Testing the old total would let you board for Ness with 30 minutes left, on a crossing
  of 40.
wrong:
  - answer: >-
      WITH RECURSIVE trip (port, legs, minutes) AS (SELECT 'Brae', 0, 0 UNION ALL SELECT c.destination, t.legs + 1, t.minutes + c.minutes
      FROM trip t JOIN crossings c ON c.origin = t.port WHERE t.minutes <= 90)
      SELECT port, min(legs) FROM trip WHERE port <> 'Brae' GROUP BY port
    says: >-
      Your journeys can take more than 90 minutes. The time is tested before the last crossing is added, so that
      crossing can have any length.
independent: |
  WITH RECURSIVE j (port, total, legs) AS (
    SELECT 'Brae', 0, 0
    UNION ALL SELECT destination, total + minutes, legs + 1 FROM j JOIN crossings ON origin = port
    WHERE total + minutes <= 90)
  SELECT port, min(legs) FROM j WHERE port <> 'Brae' GROUP BY port;
