CREATE TABLE stock (
  item       TEXT NOT NULL PRIMARY KEY,
  boxes      INTEGER NOT NULL CHECK (boxes >= 0),
  shelf      TEXT, -- NULL: not given a shelf yet
  counted_on DATE -- NULL: never counted
);

CREATE TABLE arrivals (
  id    INTEGER PRIMARY KEY,
  item  TEXT NOT NULL,
  boxes INTEGER NOT NULL CHECK (boxes > 0)
);

CREATE TABLE counts (
  item       TEXT NOT NULL PRIMARY KEY,
  boxes      INTEGER NOT NULL CHECK (boxes >= 0),
  counted_on DATE NOT NULL
);

CREATE TABLE requests (
  id       INTEGER PRIMARY KEY,
  item     TEXT NOT NULL REFERENCES stock (item) ON DELETE CASCADE,
  email    TEXT NOT NULL,
  asked_on DATE NOT NULL
);
