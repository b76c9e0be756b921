"""Dates as people write them.

text ─► tokens ─► asides ─► clauses of terms ─► ellipsis ─► extents ─► periods ─► events

The grammar refuses what it does not understand: a warning is better than a wrong date.
"""

from predella.dates.prose.events import read_prose

__all__ = ["read_prose"]
