CREATE TABLE signups (
  id    INTEGER PRIMARY KEY,
  name  TEXT NOT NULL,
  email TEXT NOT NULL -- as it was typed
);

CREATE TABLE offers (
  id        INTEGER PRIMARY KEY,
  tea       TEXT NOT NULL,
  min_boxes TEXT NOT NULL, -- a whole number, loaded as text
  box_price TEXT NOT NULL -- such as '19.99', loaded as text
);

CREATE TABLE calls (
  id           INTEGER PRIMARY KEY,
  caller       TEXT NOT NULL,
  called_at    TIMESTAMP NOT NULL,
  wait_seconds INTEGER NOT NULL CHECK (wait_seconds >= 0),
  talk_seconds INTEGER NOT NULL CHECK (talk_seconds >= 0) -- 0: the caller hung up
);

CREATE TABLE bookings (
  id        INTEGER PRIMARY KEY,
  party     TEXT NOT NULL,
  starts_at TIMESTAMP NOT NULL,
  ends_at   TIMESTAMP NOT NULL,
  CHECK (ends_at > starts_at)
);

CREATE TABLE broadcasts (
  id      INTEGER PRIMARY KEY,
  title   TEXT NOT NULL,
  airs_at TIMESTAMPTZ NOT NULL
);
