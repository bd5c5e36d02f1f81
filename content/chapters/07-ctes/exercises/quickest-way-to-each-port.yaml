title: The long way is quicker
dataset: ferries
prompt: |
  The ticket office at `Aldwick` wants a poster of journey times. A journey takes the sum of the `minutes` of its crossings, with no
  waiting between them.

  Return one row per port, other than Aldwick, that you can reach from there: its name, then the minutes of the quickest journey to
  it. Any row order will do.
solution: |
  WITH RECURSIVE trip (port, minutes, legs) AS (
    SELECT 'Aldwick', 0, 0
    UNION
    SELECT
      c.destination,
      t.minutes + c.minutes,
      t.legs + 1
    FROM trip AS t
    JOIN crossings AS c ON c.origin = t.port
    WHERE t.legs < (SELECT count(*) FROM ports)
  )
  SELECT port, min(minutes) AS minutes
  FROM trip
  WHERE port <> 'Aldwick'
  GROUP BY port;
hints:
  - List the routes from Aldwick, and carry a total of the minutes of each.
  - A growing total makes every row different, so `UNION` will not stop the cycles. Keep a path, or a limit that cannot be too low.
  - In the main query, group by port and take the least total.
discussion: |
  Holm Sound is 90 minutes away by the direct boat, and 75 by way of Brae and Calf. The first route found need not be the quickest, so
  the query finds them all, and then chooses.

  Nothing is lost by refusing to visit a port twice, because a loop can only add minutes. So you can keep a path, as in the
  lesson. Or you can count legs, and stop at the number of ports: a route without a loop is never that long, so this limit is no guess.
right:
  - |
    WITH RECURSIVE trip (port, minutes, path) AS (
      SELECT 'Aldwick', 0, '/Aldwick/'
      UNION ALL
      SELECT
        c.destination,
        t.minutes + c.minutes,
        t.path || c.destination || '/'
      FROM trip AS t
      JOIN crossings AS c ON c.origin = t.port
      WHERE t.path NOT LIKE '%/' || c.destination || '/%'
    )
    SELECT port, min(minutes) AS minutes
    FROM trip
    WHERE port <> 'Aldwick'
    GROUP BY port;
excused:
  boundary at t.legs < (SELECT count(*) FROM ports): A route with one more leg has a loop, so it is never the quickest.
