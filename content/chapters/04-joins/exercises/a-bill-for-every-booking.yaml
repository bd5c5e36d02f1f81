title: Billed twice, or not at all
dataset: tearoom
prompt: |
  This query bills Carmen and Dev twice. It would also lose a party whose size no rate covers. Mend both faults. A rate
  covers parties of at least `from_party` people and fewer than `below_party`.

  Return one row per booking: the `guest`, then the bill in cents, which is the size of the party times the rate's
  `cents_each`, or NULL if no rate applies. Any row order will do.
starter: |
  SELECT b.guest, b.party * r.cents_each AS bill_cents
  FROM bookings AS b
  JOIN rates AS r
    ON b.party BETWEEN r.from_party AND r.below_party;
solution: |
  SELECT b.guest, b.party * r.cents_each AS bill_cents
  FROM bookings AS b
  LEFT JOIN rates AS r
    ON b.party >= r.from_party
    AND b.party < r.below_party;
hints:
  - '`BETWEEN` includes both ends. Which end should be left out?'
  - What should happen to a party of 14? The join must keep a booking that finds no rate.
  - Use `LEFT JOIN`, with `>=` for one end and `<` for the other.
discussion: |
  With one end left out, a party on a boundary belongs to just one rate. The left join deals with gaps: a party of 14 gets a
  NULL bill that someone will notice, where an inner join would let them eat for nothing.

  Party sizes are whole numbers, so `BETWEEN r.from_party AND r.below_party - 1` works too. It would not for weights.
right:
  - >-
    SELECT b.guest, b.party * r.cents_each FROM bookings AS b
    LEFT JOIN rates AS r ON b.party BETWEEN r.from_party AND r.below_party - 1
wrong:
  - answer: >-
      SELECT b.guest, b.party * r.cents_each FROM bookings AS b
      JOIN rates AS r ON b.party >= r.from_party AND b.party < r.below_party
    mistake: inner-for-outer-join
  - answer: >-
      SELECT b.guest, b.party * r.cents_each FROM bookings AS b
      LEFT JOIN rates AS r ON b.party BETWEEN r.from_party AND r.below_party
    mistake: boundary-off-by-one
independent: |
  SELECT guest,
    party * (SELECT cents_each FROM rates WHERE party BETWEEN from_party AND below_party - 1)
  FROM bookings;
