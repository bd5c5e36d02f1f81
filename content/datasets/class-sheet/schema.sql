CREATE TABLE sheet (
  class      TEXT NOT NULL,
  held_on    DATE NOT NULL,
  room       TEXT NOT NULL,
  room_seats INTEGER NOT NULL,
  guest      TEXT NOT NULL,
  email      TEXT NOT NULL
);
