INSERT INTO visits
SELECT n, '/products/' || (100 + n % 900)
FROM generate_series(1, 10000) AS n;

-- What is left is spread over every page.
DELETE FROM visits WHERE id % 10 <> 0;
