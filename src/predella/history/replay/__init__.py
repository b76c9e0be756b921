"""What was published, as far as the git history can tell. Format 1 remembers in this way."""
