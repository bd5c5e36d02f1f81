INSERT INTO listings (id, name, specs, labels) VALUES
  (1, 'Glass Teapot', '{"material": "glass", "ml": 800, "safe": ["dishwasher", "microwave"]}', 'shelf=>A1, fragile=>yes'),
  (2, 'Cast Iron Teapot', '{"material": "iron", "ml": 1200, "safe": ["hob"]}', 'shelf=>A2, heavy=>yes'),
  (3, 'Stoneware Mug', '{"material": "stoneware", "ml": 350, "safe": ["microwave", "dishwasher"]}', 'shelf=>B1, fragile=>yes'),
  (4, 'Espresso Cup', '{"material": "porcelain", "ml": 90, "safe": ["dishwasher"]}', 'fragile=>yes'),
  (5, 'Travel Mug', '{"material": "steel", "ml": 400, "safe": [], "lid": true}', 'shelf=>B2, fragile=>no'),
  (6, 'Linen Tea Towel', '{"material": "linen"}', 'shelf=>C4');

INSERT INTO reviews (id, product, body) VALUES
  (1, 'Glass Teapot', 'Pours well and never drips. I brew green tea in it daily.'),
  (2, 'Travel Mug', 'The lid leaks. It leaked in my bag, and is leaking still.'),
  (3, 'Sencha Green Tea', 'Fresh and sweet. Brewing it too hot makes it bitter.'),
  (4, 'Copper Kettle', 'Boils quickly, but the handle gets hot.'),
  (5, 'Stoneware Mug', 'A lovely green glaze, and it keeps my tea hot.'),
  (6, 'Gooseneck Kettle', 'Leaked at the spout after a week.'),
  (7, 'Assam Black Tea', 'Brews strong. Just the thing for a bleak morning.'),
  (8, 'Clay Teapot', 'The lid arrived cracked, but the pot is a beauty.'),
  (9, 'Jasmine Green Tea', 'The best of the green teas, and never bitter.'),
  (10, 'Travel Mug', 'No leaks so far, and my coffee stays hot for hours.');
