INSERT INTO baskets (id, doc) VALUES
  (1, '{"via": "web", "ship": {"city": "Porto", "fee": 795}, "coupon": "SPRING", "items": [{"sku": "sencha", "qty": 2}, {"sku": "mug", "qty": 1}]}'),
  (2, '{"via": "app", "ship": {"city": "Kyoto", "fee": 1200}, "coupon": null, "items": [{"sku": "matcha", "qty": 1}]}'),
  (3, '{"via": "web", "items": [{"sku": "assam", "qty": 10}, {"sku": "filters", "qty": 3}, {"sku": "mug", "qty": 2}]}'),
  (4, '{"via": "app", "ship": {"city": "Dublin", "fee": 495}, "items": []}'),
  (5, '{"via": "web", "ship": {"city": "Porto", "fee": 0}, "coupon": "TEATIME", "items": [{"sku": "sencha", "qty": 1}, {"sku": "assam", "qty": 2}]}'),
  (6, '{"via": "app", "ship": {"city": "London", "fee": 495}, "coupon": null, "items": [{"sku": "mug", "qty": 4}]}'),
  (7, '{"via": "kiosk", "items": [{"sku": "filters", "qty": 1}, {"sku": "sencha", "qty": 3}]}');
