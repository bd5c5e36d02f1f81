title: Empty
description: A database with no tables, for lessons that make their own.
source: Invented for Rowcraft.
licence: MIT
