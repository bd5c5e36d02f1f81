title: Storage
part: Making it fast
summary: See how rows are kept in pages, and why pages are what a query costs.
