title: CTEs and recursion
part: Asking questions
summary: Name each step with WITH, then let a step repeat itself.
