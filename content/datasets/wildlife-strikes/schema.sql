CREATE TABLE species (
  id   INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE -- starts with 'Unknown' if not identified
);

CREATE TABLE strikes (
  id         INTEGER PRIMARY KEY,
  struck_on  DATE NOT NULL,
  species_id INTEGER NOT NULL REFERENCES species (id),
  size       TEXT NOT NULL, -- of the animal, as reported
  damage     TEXT NOT NULL, -- to the aircraft ('None' is text, not NULL)
  cost_usd   INTEGER NOT NULL CHECK (cost_usd >= 0) -- 0: no cost recorded
);
