"""Showing how each table was read, and remembering what has been shown."""

import hashlib
import json
import os
import textwrap
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from predella.execution.cache import cache_folder
from predella.problems.reporting import counted, printable
from predella.read.tables.summary import ColumnSummary, TableSummary

_MEMORY = "tables-shown.json"
_WIDTH = 100
_WIDEST_HEADER, _WIDEST_SAMPLE = 30, 26
_TITLES = ("Column", "Sample", "Read as")
_HIDDEN = "(not shown)"


def as_data(tables: Sequence[TableSummary]) -> list[dict[str, object]]:
    """Return the readings as JSON has them."""
    return [
        {
            "file": table.file,
            "rows": table.rows,
            "columns": [{**c._asdict(), "outcome": c.outcome} for c in table.columns],
        }
        for table in _fit_to_show(tables, is_log=False)
    ]


def _fit_to_show(tables: Sequence[TableSummary], is_log: bool) -> Sequence[TableSummary]:
    """Hide unpublished columns' samples from a log, which may be public. In CI, all is log."""
    if not (is_log or os.environ.get("CI")):
        return tables
    return [table._replace(columns=tuple(map(_masked, table.columns))) for table in tables]


def _masked(column: ColumnSummary) -> ColumnSummary:
    if column.status != "published" and column.sample:
        return column._replace(sample=_HIDDEN)
    return column


def as_text(tables: Sequence[TableSummary], is_log: bool = False) -> str:
    """Write each reading as an aligned table that fits 100 columns."""
    tables = _fit_to_show(tables, is_log)
    return "".join(line + "\n" for table in tables for line in (*_lines(table), ""))


def _lines(table: TableSummary) -> list[str]:
    filled = [column for column in table.columns if column.status != "empty"]
    published = sum(column.status == "published" for column in filled)
    name = table.file
    if table.files > 1:
        name += f", with {counted(table.files - 1, 'further file')},"
    columns = filled if table.files else table.columns  # a mapping may name paths that it lacks
    title = (
        f"How {name} was read: {counted(table.rows, 'row')},"
        f" {published} of {counted(len(columns), 'column')} published"
    )
    lines = textwrap.wrap(printable(title), _WIDTH, subsequent_indent="  ", break_on_hyphens=False)
    if filled:
        lines += _aligned(filled)
    empty = [
        _cut(column.header, _WIDEST_HEADER) for column in table.columns if column not in filled
    ]
    if empty and not table.files:
        lines.append(_cut(f"- {counted(len(empty), 'empty column')}: {', '.join(empty)}", _WIDTH))
    return lines


def _aligned(columns: Sequence[ColumnSummary]) -> list[str]:
    """Start each row with a sign, so that no cell can start a command in a workflow's log."""
    rows = [(" ", *_TITLES)]
    for column in columns:
        sign = "+" if column.status == "published" else "-"
        header, sample = _cut(column.header, _WIDEST_HEADER), _cut(column.sample, _WIDEST_SAMPLE)
        rows.append((sign, header, sample, column.outcome))
    header_width = max(_width(row[1]) for row in rows)
    sample_width = max(_width(row[2]) for row in rows)
    lines = []
    for sign, header, sample, outcome in rows:
        start = f"{sign} {_padded(header, header_width)}  {_padded(sample, sample_width)}  "
        indent = _width(start)
        first, *more = textwrap.wrap(printable(outcome), _WIDTH - indent - 2) or [""]
        lines.append(start + first)
        lines += (" " * indent + "… " + line for line in more)
    return lines


def _width(text: str) -> int:
    """Count the cells that a terminal gives a text: two for a wide letter, none for an accent."""
    letters = [letter for letter in text if not unicodedata.combining(letter)]
    return len(letters) + sum(unicodedata.east_asian_width(letter) in "WF" for letter in letters)


def _padded(text: str, width: int) -> str:
    return text + " " * (width - _width(text))


def _cut(text: str, width: int) -> str:
    text = " ".join(printable(text[: 8 * width]).split())
    if _width(text) <= width:
        return text
    while _width(text) >= width:
        text = text[:-1]
    return text + "…"


def not_yet_shown(tables: Sequence[TableSummary], root: Path) -> list[TableSummary]:
    """Return the tables that are read otherwise than when last shown, and note them as shown."""
    folder = cache_folder(root.resolve()) if tables else None
    if not folder:
        return list(tables)
    memory = folder / _MEMORY
    shown = _recalled(memory)
    readings: dict[str, list[str]] = {}  # a side table may be joined more than once
    for table in tables:
        readings.setdefault(table.file, []).append(_digest(table))
    if readings != shown:
        with suppress(OSError):
            memory.unlink(missing_ok=True)  # it may be a link that leads elsewhere
            memory.write_text(json.dumps(readings), "utf-8")
    return [table for table in tables if shown.get(table.file) != readings[table.file]]


def _digest(table: TableSummary) -> str:
    reading = [(column.header, column.status, column.fields) for column in table.columns]
    return hashlib.sha256(json.dumps(reading).encode()).hexdigest()


def _recalled(memory: Path) -> dict[str, object]:
    try:
        shown = json.loads(memory.read_bytes()) if memory.is_file() else {}
    except (OSError, ValueError, RecursionError):
        return {}
    return shown if isinstance(shown, dict) else {}
