CREATE TABLE cards (
  id    INTEGER PRIMARY KEY,
  cents INTEGER NOT NULL
);

CREATE TABLE notices (
  id      INTEGER PRIMARY KEY,
  wording TEXT NOT NULL,
  version INTEGER NOT NULL CHECK (version > 0)
);

CREATE TABLE rota (
  name TEXT NOT NULL PRIMARY KEY,
  duty TEXT NOT NULL CHECK (duty IN ('on', 'off'))
);
