"""What a reader yields becomes the trees and sheets that the rest of the stage works on."""

from collections.abc import Iterable
from typing import Any

from predella.read.described import Described
from predella.read.fields.makers import TableMaker
from predella.read.fields.references import ParsedReference
from predella.read.readers.interface import SourceFile
from predella.read.sheets import Row, Sheet
from predella.read.sheets.limits import refuse_too_many_cells
from predella.read.tree import (
    MAX_NESTING,
    Items,
    Located,
    Mapping,
    Number,
    SourceLocation,
    too_deep,
    writable,
)


def as_trees(records: Iterable[Any], file: SourceFile) -> list[tuple[int, Any]]:
    """Turn plain dicts and lists into trees. A value not `Located` has the line around it."""
    return [(line, _as_tree(record, int(line), file, 0)) for line, record in records]


def _as_tree(value: Any, line: int, file: SourceFile, depth: int, path: str = "") -> Any:
    if type(value) is Located:
        return _as_tree(value.value, value.line, file, depth, value.path)
    if value is None or type(value) in (Mapping, Items, Number, ParsedReference):
        return value
    if type(value) is TableMaker:
        return value._replace(keys=_as_tree(value.keys, line, file, depth + 1, path))
    if type(value) is Described:
        embedded = tuple(_as_tree(other, line, file, depth + 1) for other in value.embedded)
        return value._replace(keys=_as_tree(value.keys, line, file, depth), embedded=embedded)
    if depth > MAX_NESTING:
        raise too_deep(line)
    if isinstance(value, dict):
        mapping = Mapping(line)
        for key, inner in value.items():
            name = _as_text(key, line, file)
            mapping[name] = _as_tree(inner, line, file, depth + 1, path)
            mapping.lines[name] = line
            if type(inner) is Located:
                mapping.lines[name] = inner.line
                mapping.headers = (mapping.headers or {}) | {name: inner.path}
        return mapping
    if isinstance(value, list | tuple):
        items = Items()
        items.extend(_as_tree(inner, line, file, depth + 1, path) for inner in value)
        items.lines = [inner.line if type(inner) is Located else line for inner in value]
        if any(type(inner) is Located for inner in value):
            items.headers = [inner.path if type(inner) is Located else path for inner in value]
        return items
    return Number(value) if type(value) in (int, float) else _as_text(value, line, file)


def _as_text(value: Any, line: int, file: SourceFile) -> str:
    text = str(value).lower() if isinstance(value, bool) else str(value)
    return writable(text, SourceLocation(line), file.faults)


def as_sheet(rows: Iterable[Any], file: SourceFile) -> Sheet:
    """Lay dicts out as a table. Its columns stand in the order in which they first appear."""
    if isinstance(rows, Sheet):
        return rows
    header: dict[str, None] = {}
    found: list[tuple[int, dict[str, str]]] = []
    for line, row in rows:
        cells = {str(name): _as_cell(value, line, file) for name, value in row.items()}
        header.update(dict.fromkeys(cells))
        found.append((int(line), cells))
        refuse_too_many_cells(len(header) * len(found))
    laid_out = [Row(line, tuple([cells.get(name, "") for name in header])) for line, cells in found]
    return Sheet(tuple(header), 1, laid_out, [])


def _as_cell(value: Any, line: int, file: SourceFile) -> str:
    if isinstance(value, dict | list | tuple):
        raise TypeError(f"a cell holds one text, not a {type(value).__name__}")
    return "" if value is None else _as_text(value, line, file).strip()
