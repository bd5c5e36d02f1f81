CREATE TABLE ordered (
  item  TEXT NOT NULL PRIMARY KEY,
  boxes INTEGER NOT NULL CHECK (boxes > 0)
);

CREATE TABLE received (
  item  TEXT NOT NULL PRIMARY KEY,
  boxes INTEGER NOT NULL CHECK (boxes > 0)
);
