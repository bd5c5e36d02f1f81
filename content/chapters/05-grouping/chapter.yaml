title: Grouping
part: Asking questions
summary: Count, sum and compare whole groups of rows.
