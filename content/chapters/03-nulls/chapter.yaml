title: Missing values
part: Asking questions
summary: What NULL means, and the rows it makes vanish.
