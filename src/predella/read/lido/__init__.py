"""LIDO 1.0 and 1.1 are read into Predella's keys, and into Linked Art where those say too little.

`reader` finds the records, `parts` makes a tree of each, and `records` names the steps from there.
"""
