CREATE TABLE categories (
  id        INTEGER PRIMARY KEY,
  name      TEXT NOT NULL UNIQUE,
  parent_id INTEGER REFERENCES categories (id) -- NULL: a top-level category
);

CREATE TABLE suppliers (
  id        INTEGER PRIMARY KEY,
  name      TEXT NOT NULL UNIQUE,
  city      TEXT NOT NULL,
  country   TEXT NOT NULL,
  lead_days INTEGER CHECK (lead_days >= 0) -- NULL: delivery time not known
);

CREATE TABLE products (
  id          INTEGER PRIMARY KEY,
  name        TEXT NOT NULL UNIQUE,
  category_id INTEGER REFERENCES categories (id), -- NULL: in no category
  supplier_id INTEGER REFERENCES suppliers (id), -- NULL: made by the shop
  price_cents INTEGER NOT NULL CHECK (price_cents > 0),
  cost_cents  INTEGER NOT NULL CHECK (cost_cents > 0),
  stock       INTEGER CHECK (stock >= 0), -- NULL: not counted
  weight_kg   REAL CHECK (weight_kg > 0) -- NULL: not weighed
);

CREATE TABLE employees (
  id           INTEGER PRIMARY KEY,
  name         TEXT NOT NULL,
  title        TEXT NOT NULL,
  department   TEXT NOT NULL,
  manager_id   INTEGER REFERENCES employees (id), -- NULL: reports to nobody
  salary_cents INTEGER NOT NULL CHECK (salary_cents > 0),
  hired_on     DATE NOT NULL
);

CREATE TABLE customers (
  id                 INTEGER PRIMARY KEY,
  name               TEXT NOT NULL,
  city               TEXT, -- NULL: not known
  email              TEXT, -- NULL: not known
  phone              TEXT, -- NULL: never asked (empty text: asked, left blank)
  referred_by        INTEGER REFERENCES customers (id), -- NULL: not referred
  credit_limit_cents INTEGER CHECK (credit_limit_cents >= 0), -- NULL: not decided yet
  joined_on          DATE NOT NULL
);

CREATE TABLE orders (
  id             INTEGER PRIMARY KEY,
  customer_id    INTEGER NOT NULL REFERENCES customers (id),
  employee_id    INTEGER REFERENCES employees (id), -- NULL: placed on the web
  status         TEXT NOT NULL CHECK (status IN ('pending', 'shipped', 'cancelled')),
  ordered_on     DATE NOT NULL,
  shipped_on     DATE, -- NULL: not shipped
  shipping_cents INTEGER CHECK (shipping_cents >= 0), -- NULL: fee not recorded
  coupon         TEXT, -- NULL: no coupon used
  CHECK (shipped_on >= ordered_on),
  CHECK ((status = 'shipped') = (shipped_on IS NOT NULL))
);

CREATE TABLE order_lines (
  order_id         INTEGER NOT NULL REFERENCES orders (id),
  product_id       INTEGER NOT NULL REFERENCES products (id),
  quantity         INTEGER NOT NULL CHECK (quantity > 0),
  unit_price_cents INTEGER NOT NULL CHECK (unit_price_cents > 0),
  discount_percent INTEGER CHECK (discount_percent BETWEEN 0 AND 50), -- NULL: none recorded
  PRIMARY KEY (order_id, product_id)
);
