INSERT INTO cards (id, cents) VALUES (1, 2500), (2, 4000), (3, 350);

INSERT INTO notices (id, wording, version) VALUES
  (1, 'Tasting on Friday', 2),
  (2, 'Open until five', 3),
  (3, 'Dogs welcome', 1);

INSERT INTO rota (name, duty) VALUES ('Finn', 'on'), ('Grace', 'on'), ('Inés', 'off');
