title: Birds
description: Two birds.
source: Invented for Rowcraft's tests.
licence: MIT
