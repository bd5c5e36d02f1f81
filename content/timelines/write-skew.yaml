title: Somebody must mind the shop
setup: |
  CREATE TABLE rota (name TEXT PRIMARY KEY, duty TEXT NOT NULL);
  INSERT INTO rota VALUES ('Finn', 'on'), ('Grace', 'on');
watch: SELECT name, duty FROM rota ORDER BY name
steps:
  - A: BEGIN;
  - A: |
      SELECT count(*) FROM rota
      WHERE duty = 'on';
  - B: BEGIN;
  - B: |
      SELECT count(*) FROM rota
      WHERE duty = 'on';
  - A: |
      UPDATE rota SET duty = 'off'
      WHERE name = 'Finn';
  - B: |
      UPDATE rota SET duty = 'off'
      WHERE name = 'Grace';
  - A: COMMIT;
  - B: COMMIT;
levels:
  read committed: Each counts two people on duty, and signs off. Both commit, and nobody is minding the shop.
  repeatable read: No better. They change different rows, so neither write is refused, and nobody is minding the shop.
  serializable: Had they taken turns, the second would have counted 1. PostgreSQL refuses B's `COMMIT`, and Grace stays on duty.
