"""Linked Art as museums publish it, upgraded to version 1.0.

`documents` finds the records in a file, `loose` reads one node's spelling, `repairs` holds the
rules for older patterns, and `upgrade` fits the result to the forms of the model.
"""
