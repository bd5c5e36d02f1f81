title: Web baskets
description: Shopping baskets from Kettle & Quince's website, app and kiosk, each saved as one JSON document.
source: Invented for Rowcraft.
licence: MIT
tables:
  baskets: >-
    One row is a basket. Its doc says where it was filled (via), what is in it (items), where it is to be sent (ship,
    left out if it will be collected) and the coupon (null if one was removed, left out if none was ever entered).
domains:
  baskets.doc:
    says: >-
      Every doc has via and items, an array that may be empty. Each item has a sku and a whole qty above 0, and a sku may
      be listed twice. Where there is a ship, it has a city and a fee in cents.
    values:
      - '{"via": "web", "ship": {"city": "Porto", "fee": 795}, "coupon": "SPRING", "items": [{"sku": "sencha", "qty": 2}, {"sku": "mug", "qty": 1}]}'
      - '{"via": "app", "ship": {"city": "Kyoto", "fee": 1200}, "coupon": null, "items": [{"sku": "matcha", "qty": 1}]}'
      - '{"via": "web", "items": [{"sku": "assam", "qty": 10}, {"sku": "filters", "qty": 3}, {"sku": "mug", "qty": 2}]}'
      - '{"via": "app", "ship": {"city": "Dublin", "fee": 495}, "items": []}'
      - '{"via": "web", "ship": {"city": "Porto", "fee": 0}, "coupon": "TEATIME", "items": [{"sku": "sencha", "qty": 1}, {"sku": "assam", "qty": 2}]}'
      - '{"via": "app", "ship": {"city": "London", "fee": 495}, "coupon": null, "items": [{"sku": "mug", "qty": 4}]}'
      - '{"via": "kiosk", "items": [{"sku": "filters", "qty": 1}, {"sku": "sencha", "qty": 3}]}'
      - '{"via": "web", "ship": {"city": "Oslo", "fee": 1500}, "coupon": "app", "items": [{"sku": "mug", "qty": 1}, {"sku": "mug", "qty": 1}]}'
      - '{"via": "app", "items": [{"sku": "mug", "qty": 2}, {"sku": "sencha", "qty": 1}, {"sku": "mug", "qty": 3}]}'
      - '{"via": "kiosk", "coupon": null, "items": []}'
      - '{"via": "web", "ship": {"city": "Porto", "fee": 1000}, "coupon": "null", "items": [{"sku": "travel-mug", "qty": 1}]}'
      - '{"via": "app", "ship": {"city": "Berlin", "fee": 999}, "coupon": "WELCOME", "items": [{"sku": "matcha", "qty": 12}, {"sku": "assam", "qty": 12}]}'
      - '{"via": "web", "ship": {"city": "London", "fee": 0}, "items": [{"sku": "sencha", "qty": 2}]}'
      - '{"via": "kiosk", "ship": {"city": "Nairobi", "fee": 1001}, "coupon": "mug", "items": [{"sku": "assam", "qty": 1}, {"sku": "filters", "qty": 1}, {"sku": "matcha", "qty": 1}, {"sku": "sencha", "qty": 1}]}'
      - '{"items":[{"qty":5,"sku":"mug"}],"coupon":null,"via":"app"}'
