title: Visit log
description: A log of 10,000 visits to a website, of which nine in ten have just been deleted. It needs PostgreSQL.
source: Invented for Rowcraft.
licence: MIT
tables:
  visits: One row is a visit to the page at path.
