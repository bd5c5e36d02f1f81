title: Subqueries and sets
part: Asking questions
summary: Use one query's answer inside another.
