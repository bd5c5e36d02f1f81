CREATE TABLE weather (
  city      TEXT NOT NULL,
  day       DATE NOT NULL,
  precip_mm NUMERIC(4, 1) NOT NULL CHECK (precip_mm >= 0), -- rain and melted snow
  high_c    NUMERIC(3, 1) NOT NULL, -- the day's highest temperature
  PRIMARY KEY (city, day)
);
