CREATE TABLE rooms (
  id    INTEGER PRIMARY KEY,
  name  TEXT NOT NULL UNIQUE,
  seats INTEGER NOT NULL CHECK (seats > 0)
);

CREATE TABLE bookings (
  id      INTEGER PRIMARY KEY,
  guest   TEXT NOT NULL,
  party   INTEGER NOT NULL CHECK (party > 0), -- how many people are coming
  room_id INTEGER REFERENCES rooms (id), -- NULL: not given a room yet
  starts  INTEGER NOT NULL, -- the hour at which they arrive
  ends    INTEGER NOT NULL, -- the hour at which the room is free again
  CHECK (ends > starts)
);

CREATE TABLE rates (
  id          INTEGER PRIMARY KEY,
  name        TEXT NOT NULL UNIQUE,
  from_party  INTEGER NOT NULL, -- the smallest party that pays this rate
  below_party INTEGER NOT NULL, -- the smallest party that is too big for it
  cents_each  INTEGER NOT NULL CHECK (cents_each > 0),
  CHECK (below_party > from_party)
);
