title: Stops on the buying trip
prompt: |
  The head buyer plans to visit every city where the shop has a supplier, and wants this query to be right next year too.

  Return one row per place to visit: its `city`, then its `country`. No place should be listed twice, but cities of the
  same name in different countries are different places. Any row order will do.
solution: |
  SELECT DISTINCT city, country
  FROM suppliers;
hints:
  - Today each supplier is in a city of its own. Does anything say that it must be?
  - Picture a second supplier in Kyoto, Japan. What would your query do, and which word prevents it?
discussion: |
  With or without `DISTINCT`, you get the same seven rows today. But one row of `suppliers` is a company, and the question
  wants one row per place. The day that the shop finds a second supplier in Kyoto, the plain query sends the buyer there
  twice.

  Decide on `DISTINCT` from what a row should stand for, and not from whether you can see repeats.
wrong:
  - answer: SELECT city, country FROM suppliers
    mistake: missing-distinct
independent: |
  SELECT city, country FROM suppliers
  WHERE id IN (SELECT min(id) FROM suppliers GROUP BY country, city);
