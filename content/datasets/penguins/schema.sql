CREATE TABLE penguins (
  id         INTEGER PRIMARY KEY,
  species    TEXT NOT NULL,
  island     TEXT NOT NULL,
  length_mm  NUMERIC(3, 1), -- of the bill (NULL: not measured)
  depth_mm   NUMERIC(3, 1), -- of the bill, top to bottom (NULL: not measured)
  flipper_mm INTEGER, -- NULL: not measured
  mass_g     INTEGER, -- NULL: not weighed
  sex        TEXT -- NULL or '.': not known
);
