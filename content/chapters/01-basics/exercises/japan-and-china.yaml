title: Nobody in Japan and China
prompt: |
  "Send a New Year card to our suppliers in Japan and China," said the director. Someone turned that into SQL word for word,
  and no cards went out. Mend the query.

  Return one row per supplier whose `country` is either of the two: its `name`, then its `country`. Any row order will do.
starter: |
  SELECT name, country
  FROM suppliers
  WHERE country = 'Japan'
    AND country = 'China';
solution: |
  SELECT name, country
  FROM suppliers
  WHERE country = 'Japan'
     OR country = 'China';
hints:
  - The condition is tried on one row at a time. Try it yourself on Mossy Gate Tea, which is in Japan.
  - No supplier is in both countries. Which word is content with one true side?
discussion: |
  In English, "and" can add two groups together. In SQL, `AND` makes two demands of the same row, and no row has two
  countries. Put the question to a single supplier, and the right word turns up by itself: "are you in Japan _or_ China?"

  Adding an `AND` can only narrow a result, and adding an `OR` can only widen it.
right:
  - SELECT name, country FROM suppliers WHERE country IN ('Japan', 'China')
wrong:
  - answer: SELECT name, country FROM suppliers WHERE country = 'Japan' AND country = 'China'
    mistake: and-or-swapped
  - answer: SELECT name, country FROM suppliers WHERE country = 'Japan' OR 'China'
    mistake: incomplete-or
independent: |
  SELECT name, country FROM suppliers WHERE country = 'Japan'
  UNION ALL
  SELECT name, country FROM suppliers WHERE country = 'China';
