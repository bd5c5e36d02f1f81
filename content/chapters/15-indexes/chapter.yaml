title: Indexes
part: Making it fast
summary: Find a few rows without reading them all.
