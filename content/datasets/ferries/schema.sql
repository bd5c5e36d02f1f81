CREATE TABLE ports (
  name TEXT NOT NULL PRIMARY KEY
);

CREATE TABLE crossings (
  origin      TEXT NOT NULL REFERENCES ports (name),
  destination TEXT NOT NULL REFERENCES ports (name),
  minutes     INTEGER NOT NULL CHECK (minutes > 0),
  PRIMARY KEY (origin, destination),
  CHECK (origin <> destination)
);
