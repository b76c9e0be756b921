"""Read Linked Art as museums publish it, and bring it into the forms of version 1.0.

Start at `reader`. `documents` finds the records in a file, `source_nodes` corrects one node's
spelling, `repairs` holds the rules for older patterns, and `normalising` fits the result to the
forms of the model.
"""
