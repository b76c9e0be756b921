"""Adding proposals to `content/links.csv`. What a person has written there stays as it is."""

import codecs
import csv
import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from predella.execution import retrying
from predella.link.names_in_use import NameInUse
from predella.problems import Problem, has_errors
from predella.project.urls import slug_of
from predella.read.vocabularies.links import COLUMNS, needs_apostrophe, read_links
from predella.reconcile.proposals import Proposal
from predella.vocabularies.links import LINKS_FILE, LinkKind, LinkRow

_FURTHER_COLUMNS = ("field", "uses", "evidence", "source")
_FAMILIES = {"group": "person", "technique": "material"}

NameKey = tuple[str, str]


class BrokenLinks(Exception):
    """Raised where the file has errors, so that writing it again could lose a decision."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems


def name_key(kind: LinkKind, name: str) -> NameKey:
    """Return what all the rows about one name have in common."""
    return _FAMILIES.get(kind, kind), slug_of(name)


def rows_by_name(rows: Iterable[LinkRow]) -> dict[NameKey, list[LinkRow]]:
    """Return the rows about each name."""
    grouped = defaultdict(list)
    for row in rows:
        grouped[name_key(row.kind, row.name)].append(row)
    return dict(grouped)


def is_settled(rows: Sequence[LinkRow]) -> bool:
    """Tell whether a name needs no more proposals. A rejected row with no URI refuses them all."""
    return any(
        row.status in ("confirmed", "sure") or (row.status == "rejected" and not row.uri)
        for row in rows
    )


def add_proposals(
    root: Path, found: Sequence[tuple[NameInUse, Sequence[Proposal]]], source: str = ""
) -> list[LinkRow]:
    """Add the candidates that the file lacks, and return them. Raises BrokenLinks and OSError.

    It is read again first, since someone may have saved it meanwhile.
    """
    file = _LinksFile(root)
    known = rows_by_name(file.rows)
    added = []
    for name, proposals in found:
        key = name_key(name.kind, name.name)
        rows = known.get(key, [])
        uris = {row.uri for row in rows}
        for proposal in proposals if not is_settled(rows) else ():
            if proposal.term.uri not in uris:
                row = LinkRow(
                    proposal.kind,
                    name.name,
                    proposal.term.uri,
                    proposal.term.label,
                    "sure" if proposal.is_sure else "proposed",
                    source=source,
                )
                file.add(row, (name.field, str(name.total), proposal.evidence, source))
                added.append(row)
    if added:
        file.save()
    return added


def accept_sure(root: Path) -> int:
    """Confirm each sure row of a name that has no confirmed one, and return how many."""
    file, count = _LinksFile(root), 0
    decided = {name_key(row.kind, row.name) for row in file.rows if row.status == "confirmed"}
    for position, row in enumerate(file.rows):
        if row.status == "sure" and row.uri and name_key(row.kind, row.name) not in decided:
            decided.add(name_key(row.kind, row.name))
            file.confirm(position)
            count += 1
    if count:
        file.save()
    return count


class _LinksFile:
    """The cells of the file, with a person's own columns and order of rows."""

    def __init__(self, root: Path) -> None:
        table, problems = read_links(root)
        if has_errors(problems):
            raise BrokenLinks(problems)
        self.rows = table.rows
        self._path = (root / LINKS_FILE).resolve()
        self._delimiter = table.delimiter
        names = [name.casefold() for name in table.header]
        lacking = [name for name in (*COLUMNS, *_FURTHER_COLUMNS) if name not in names]
        self._header, self._names = [*table.header, *lacking], names + lacking
        self._cells = [list(row.cells[: len(names)]) for row in table.cells]
        self._positions: dict[NameKey, list[int]] = defaultdict(list)
        for position, row in enumerate(self.rows):
            self._positions[name_key(row.kind, row.name)].append(position)
        self._before: dict[int, list[list[str]]] = defaultdict(
            list
        )  # new rows, by the next old one

    def add(self, row: LinkRow, further: Sequence[str]) -> None:
        """Put a sure row before the others of its name, any other after them, or else last."""
        values = dict(zip((*COLUMNS, *_FURTHER_COLUMNS), (*row[:5], *further), strict=True))
        cells = [values.get(name, "") for name in self._names]
        for column, name in enumerate(self._names):
            if name != "uses" and needs_apostrophe(cells[column]):
                cells[column] = "'" + cells[column]
        positions = self._positions.get(name_key(row.kind, row.name))
        if positions:
            self._before[positions[0] if row.status == "sure" else positions[-1] + 1].append(cells)
        else:
            self._before[len(self._cells) + 1].append(cells)

    def confirm(self, position: int) -> None:
        """Change one row's status."""
        self._cells[position][self._names.index("status")] = "confirmed"

    def save(self) -> None:
        """Replace the file in one step. Excel needs the mark at its start to read it as UTF-8."""
        text = io.StringIO()
        writer = csv.writer(text, delimiter=self._delimiter, lineterminator="\n")
        writer.writerow(self._header)
        for position in range(len(self._cells) + 2):
            for cells in (*self._before.get(position, ()), *self._cells[position : position + 1]):
                # A spreadsheet program may have dropped the apostrophe before a formula.
                safe = [
                    "'" + cell if cell.startswith(("=", "+", "-", "@")) else cell for cell in cells
                ]
                writer.writerow(safe + [""] * (len(self._header) - len(cells)))
        draft = self._path.with_name(".links.csv.new")
        draft.unlink(missing_ok=True)
        try:
            draft.write_bytes(codecs.BOM_UTF8 + text.getvalue().encode())
            retrying.replace(draft, self._path)
        finally:
            draft.unlink(missing_ok=True)
