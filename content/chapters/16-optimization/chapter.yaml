title: Optimization
part: Making it fast
summary: Read a plan, and see what makes a query slow.
