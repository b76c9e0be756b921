"""Any XML with a repeating record is read as a stream of trees.

`finding` tells which elements are the records, `trees` turns one into a tree, and `reading` goes
through the file.
"""
