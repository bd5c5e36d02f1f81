title: Birds
