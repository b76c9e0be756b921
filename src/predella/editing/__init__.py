"""Help for those who write the content: a new project, blank records, and editors' schemas."""
