title: Unringed birds first
dataset: birds
prompt: List each bird's name in order of ring, with unringed birds first, or go [home](/).
ordered: true
solution: SELECT name FROM birds ORDER BY ring NULLS FIRST
hints:
  - Say where NULLs go.
discussion: Engines differ on where NULLs sort unless they are told.
