title: Joins
part: Asking questions
summary: Bring tables together without losing or multiplying rows.
