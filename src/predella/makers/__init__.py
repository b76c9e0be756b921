"""Makers as cataloguers write them: names, lives, roles and qualifiers, read from text.

The word lists are model-made, in English, Dutch, German, French and Spanish.
"""

from predella.makers.anonymity import is_anonymous
from predella.makers.cells import WrittenMaker, read_makers
from predella.makers.qualifiers import has_qualifier

__all__ = ["WrittenMaker", "has_qualifier", "is_anonymous", "read_makers"]
