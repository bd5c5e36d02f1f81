title: One newsletter each
dataset: front-desk
prompt: |
  Ben and Nadia each get the newsletter twice, although this query is meant to remove repeats. Two emails are the same
  address if they differ only in capitals, or in spaces at either end. Mend the query.

  Return one row per address in `signups`, with one column: the address in small letters, with no spaces round it. Any row
  order will do.
starter: |
  SELECT DISTINCT email
  FROM signups;
solution: |
  SELECT DISTINCT lower(trim(email)) AS address
  FROM signups;
hints:
  - '`DISTINCT` compares text as exactly as `=` does. What would make the two Bens look alike?'
  - '`DISTINCT` works on whatever you select, so select the tidied address.'
discussion: |
  `DISTINCT` looks at the values after they have been worked out, so it sees two identical addresses and keeps one.
  `trim(lower(email))` is just as good, as neither function affects the other's work.

  Bringing values to one standard form before comparing them is the first step in nearly every cleaning job.
right:
  - SELECT DISTINCT trim(lower(email)) FROM signups
  - SELECT DISTINCT replace(lower(email), ' ', '') FROM signups
wrong:
  - answer: SELECT lower(trim(email)) FROM signups
    mistake: missing-distinct
  - answer: SELECT DISTINCT lower(email) FROM signups
independent: |
  SELECT lower(ltrim(rtrim(email))) AS address FROM signups GROUP BY address;
