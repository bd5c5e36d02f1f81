title: First queries
part: Asking questions
summary: Choose columns, filter rows and sort what is left.
