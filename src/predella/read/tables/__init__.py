"""A table's rows as records.

`mapping` and `guessing` say which field each column fills, `table` gathers the rows of each
record, and `assembling` turns them into the keys that an author would have written in YAML.
"""
