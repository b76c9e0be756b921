# Only this column needed a word.
columns:
  Used for: {note: Use}
