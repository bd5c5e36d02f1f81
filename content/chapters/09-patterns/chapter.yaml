title: Everyday patterns
part: Asking questions
summary: Paging, top lists, time series, JSON and text search.
