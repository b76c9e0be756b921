"""The state of reading one record or one settings file."""

from predella.model.nodes import Node
from predella.model.records import Origin, Record
from predella.problems import Fault, Problem
from predella.project.settings import Notation, Project
from predella.read.tree import SourceLocation


class ParseContext:
    """Collects the problems of one file, each once."""

    def __init__(self, file: str, notation: Notation, record_id: str | None = None) -> None:
        self.file = file
        self.notation = notation
        self.record_id = record_id
        self.problems: list[Problem] = []
        self._reported: set[tuple[Fault, SourceLocation]] = set()

    def report(self, fault: Fault | None, location: SourceLocation) -> None:
        """Add a fault as a problem at `location`, unless it is None or is there already."""
        if fault and (fault, location) not in self._reported:
            self._reported.add((fault, location))
            self.problems.append(fault.at(self.file, location.line, location.field, self.record_id))

    def has_error_at(self, field: str | None) -> bool:
        """Tell whether an error has been reported for a field."""
        return any(p.severity == "error" and p.field == field for p in self.problems)


class RecordBuilder:
    """Holds a record while a reader fills it in, with the place to report its problems."""

    def __init__(self, record: Record, context: ParseContext, project: Project) -> None:
        self.record = record
        self.document = record.document
        self.context = context
        self.project = project
        self.report = context.report
        self.owner = record

    def mark(
        self, node: Node, location: SourceLocation, lines: dict[str, int] | None = None
    ) -> Node:
        """Remember where a node was written, for the problems that later stages find; return it."""
        origin: Origin = (node, location.line, location.field, lines)
        self.record.origins.append(origin)
        return node

    def embed(
        self,
        kind: str,
        id: str,
        slug: str,
        type: str,
        location: SourceLocation,
        implied: bool = True,
    ) -> "RecordBuilder":
        """Start a record for something that this one describes or implies."""
        record = Record(kind, id, slug, {"type": type}, self.record.file, location.line)
        record.standing = "implied" if implied else "embedded"
        record.owner_id = self.owner.id
        record.is_imported = self.owner.is_imported
        self.owner.embedded.append(record)
        builder = RecordBuilder(record, self.context, self.project)
        builder.owner = self.owner
        return builder
