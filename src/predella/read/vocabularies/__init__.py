"""Reading `content/vocabularies/` and `content/links.csv`."""
