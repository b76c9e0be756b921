"""The state of reading one record or one settings file."""

from predella.model.nodes import Node
from predella.model.records import Origin, Record
from predella.problems import Fault, Problem
from predella.project import Notation, Project
from predella.read.tree import Spot


class Reading:
    """Collects the problems of one file, each once."""

    def __init__(self, file: str, notation: Notation, record_id: str | None = None) -> None:
        self.file = file
        self.notation = notation
        self.record_id = record_id
        self.problems: list[Problem] = []
        self._reported: set[tuple[Fault, Spot]] = set()

    def report(self, fault: Fault | None, spot: Spot) -> None:
        if fault and (fault, spot) not in self._reported:
            self._reported.add((fault, spot))
            self.problems.append(fault.at(self.file, spot.line, spot.field, self.record_id))

    def has_error_at(self, field: str | None) -> bool:
        return any(p.severity == "error" and p.field == field for p in self.problems)


class Draft:
    """A record in the making."""

    def __init__(self, record: Record, reading: Reading, project: Project) -> None:
        self.record = record
        self.document = record.document
        self.reading = reading
        self.project = project
        self.report = reading.report
        self.owner = record

    def mark(self, node: Node, spot: Spot, lines: dict[str, int] | None = None) -> Node:
        """Remembers where a node was written, for the problems that later stages find."""
        origin: Origin = (node, spot.line, spot.field, lines)
        self.record.origins.append(origin)
        return node

    def embed(
        self, kind: str, id: str, slug: str, type: str, spot: Spot, implied: bool = True
    ) -> "Draft":
        """Starts a record for something that this one describes or implies."""
        record = Record(kind, id, slug, {"type": type}, self.record.file, spot.line)
        record.standing = "implied" if implied else "embedded"
        record.owner_id = self.owner.id
        self.owner.embedded.append(record)
        draft = Draft(record, self.reading, self.project)
        draft.owner = self.owner
        return draft
