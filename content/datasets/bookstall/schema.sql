CREATE TABLE authors (
  id        INTEGER PRIMARY KEY,
  name      TEXT NOT NULL,
  country   TEXT, -- NULL: not known
  mentor_id INTEGER REFERENCES authors (id) -- NULL: had no mentor
);

CREATE TABLE books (
  id        INTEGER PRIMARY KEY,
  title     TEXT NOT NULL,
  author_id INTEGER REFERENCES authors (id), -- NULL: anonymous
  genre     TEXT NOT NULL,
  price     INTEGER NOT NULL CHECK (price > 0), -- whole pounds
  stars     INTEGER CHECK (stars BETWEEN 1 AND 5) -- NULL: not reviewed
);

CREATE TABLE sales (
  id      INTEGER PRIMARY KEY,
  book_id INTEGER NOT NULL REFERENCES books (id),
  sold_on DATE NOT NULL,
  copies  INTEGER NOT NULL CHECK (copies > 0)
);
