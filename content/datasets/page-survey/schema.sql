CREATE TABLE parcels (
  id   INTEGER PRIMARY KEY,
  city TEXT NOT NULL,
  page INTEGER NOT NULL CHECK (page >= 0)
);

CREATE TABLE page_requests (
  step INTEGER PRIMARY KEY,
  page INTEGER NOT NULL CHECK (page >= 0)
);

CREATE TABLE heap_pages (
  page       INTEGER PRIMARY KEY CHECK (page >= 0),
  live_rows  INTEGER NOT NULL CHECK (live_rows >= 0),
  free_bytes INTEGER NOT NULL CHECK (free_bytes >= 0)
);

CREATE TABLE table_sizes (
  name      TEXT NOT NULL PRIMARY KEY,
  live_rows INTEGER NOT NULL CHECK (live_rows >= 0),
  dead_rows INTEGER NOT NULL CHECK (dead_rows >= 0),
  row_bytes INTEGER NOT NULL CHECK (row_bytes > 0)
);
