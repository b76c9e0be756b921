"""Turtle and N-Triples files hold Linked Art or CIDOC CRM as a graph."""

from collections.abc import Iterator
from typing import Any

from predella.read.readers.interface import Reader, SourceFile


class TurtleReader(Reader):
    """It reads Turtle and N-Triples."""

    suffixes = (".ttl", ".nt")
    gives = "graph"

    def read(self, file: SourceFile) -> Iterator[tuple[int, Any]]:
        from predella.read.turtle_tree import parse_turtle  # rdflib is slow to import

        for node in file.value_of(parse_turtle(file.text())):
            yield node.line, node
