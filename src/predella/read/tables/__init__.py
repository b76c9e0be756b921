"""A table's rows as records.

`mapping` and `meaning` say which field each column fills, and `grouping` which columns go together.
`table` gathers the rows of each record, and `assembling` turns them into the keys that an author
would have written in YAML.
"""
