title: Window functions
part: Asking questions
summary: Rank rows and compare them with their neighbours.
