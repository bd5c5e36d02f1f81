title: What time is that in Toronto?
engine: postgres
dataset: front-desk
prompt: |
  The customers in Toronto would like the online tastings listed by their own clocks. Their zone is `America/Toronto`.

  Return one row per broadcast: its `title`, then the date and time in Toronto when it starts, as text like
  `2025-04-10 14:00`, on the 24-hour clock and without seconds. Any row order will do.
solution: |
  SELECT
    title,
    to_char(airs_at AT TIME ZONE 'America/Toronto',
      'YYYY-MM-DD HH24:MI') AS local_time
  FROM broadcasts;
hints:
  - Convert the instant to Toronto's clock first, and write it out second.
  - The first argument of `to_char` is `airs_at AT TIME ZONE 'America/Toronto'`. In the pattern, minutes are `MI`.
discussion: |
  All four broadcasts fall while Toronto is on summer time, four hours behind UTC, so subtracting `INTERVAL '4 hours'`
  looks right. In winter it is five hours behind, and the audience would turn up an hour late. The zone's name carries
  those rules with it.

  Notice that "Whisking matcha" moves back to 14 May. Convert first, and only then take out a date, a weekday or a month.
right:
  - SELECT title, to_char(timezone('America/Toronto', airs_at), 'YYYY-MM-DD HH24:MI') FROM broadcasts
wrong:
  - answer: SELECT title, to_char(airs_at - INTERVAL '4 hours', 'YYYY-MM-DD HH24:MI') FROM broadcasts
  - answer: SELECT title, to_char(airs_at AT TIME ZONE 'America/Toronto', 'YYYY-MM-DD HH24:MM') FROM broadcasts
independent: |
  SELECT title, left(timezone('America/Toronto', airs_at)::text, 16) FROM broadcasts;
