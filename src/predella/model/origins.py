"""From a node of a document back to the author's line."""

from collections.abc import Sequence

from predella.model.nodes import Node, children
from predella.model.records import Origin, Record
from predella.problems import Fault, Problem


class Origins:
    """The file, line and key at which each node of a document was written.

    It is built only when there is something to report. Several records may feed one document.
    """

    def __init__(self, document: Node, records: Sequence[Record]) -> None:
        self._first = records[0]
        self._marked: dict[int, tuple[Record, Origin]] = {
            id(origin[0]): (record, origin) for record in records for origin in record.origins
        }
        self._holders: dict[int, tuple[Node, str]] = {}
        waiting = [document]
        while waiting:
            node = waiting.pop()
            for key, child in children(node):
                self._holders.setdefault(id(child), (node, key))
                waiting.append(child)

    def record_of(self, node: Node) -> Record:
        """Return the record in which a node was written."""
        while id(node) not in self._marked and id(node) in self._holders:
            node = self._holders[id(node)][0]
        return self._marked[id(node)][0] if id(node) in self._marked else self._first

    def place(self, fault: Fault, node: Node, key: str | None = None) -> Problem:
        """Place a fault at this key of the node, or at the nearest node around it with a line."""
        while id(node) not in self._marked:
            if id(node) not in self._holders:
                return fault.at(self._first.file, self._first.line, None, self._first.written_in)
            node, key = self._holders[id(node)]
        record, (_, line, field, lines) = self._marked[id(node)]
        if lines is not None:  # written as Linked Art, so the author's keys are the document's
            line = lines.get(key or "", line)
            field = ".".join(filter(None, (field, key))) or None
        return fault.at(record.file, line, field, record.written_in)
