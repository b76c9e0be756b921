"""An export's records are laid out as a sheet, with the mapping that then holds for it."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from predella.problems import Fault, Problem, error, nearest, quoted, warning
from predella.problems.reporting import counted
from predella.read.context import ParseContext
from predella.read.exports.flattening import Flattener
from predella.read.exports.pairs import pairs_in
from predella.read.exports.paths import fits, meets, read_path
from predella.read.exports.reshaping import ExportRecord, reshaped
from predella.read.exports.shipped import RECORDS_TRIED, ShippedMapping, laid_over, mapping_for
from predella.read.fields.declaration import Parsed
from predella.read.sheets import Row, Sheet
from predella.read.sheets.limits import refuse_too_many_cells
from predella.read.sheets.model import Repeated
from predella.read.tables.mapping import pairs
from predella.read.tree import Mapping, SourceLocation, each


class Export(NamedTuple):
    """An export as a table. Its mapping names only columns that the sheet has."""

    sheet: Sheet
    parsed: Parsed
    shipped: ShippedMapping | None
    problems: list[Problem]  # of what was left out on the way


def lay_out(
    records: Iterator[ExportRecord], own: Parsed, mapping: ParseContext, kind: str
) -> Export:
    """Lay records out as rows, by their own mapping and that of their system."""
    first = list(islice(records, RECORDS_TRIED))
    shipped = mapping_for([record.tree for record in first]) if kind == "object" else None
    parsed = laid_over(own, shipped.parsed) if shipped else Parsed(own)
    if not shipped and "pairs" not in parsed:
        rules = list(pairs_in([record.tree for record in first]))
        parsed.update({"pairs": rules} if rules else {})
    counter = _Counter(parsed)
    named = [name for name, _, _ in pairs(parsed, "columns", mapping)]
    for_ids = [path for path in parsed.all("id") if path not in named and "[" in path]
    flattener = Flattener([*named, *for_ids], parsed.all("text_keys"), for_ids)
    found: list[tuple[str, int, dict[str, str]]] = []
    for file, line, tree in reshaped(map(counter.count, chain(first, records)), parsed):
        found.append((file, line, flattener.cells_of(tree, line)))
        refuse_too_many_cells(len(flattener.keys) * len(found))

    _drop_schemes(for_ids, [cells for _, _, cells in found])
    keys = dict(flattener.keys)
    if found and "id" in parsed:
        _choose_id(parsed, [cells for _, _, cells in found], "id" in own, keys)
    keys = {name: keys[name] for name in keys if name not in for_ids or name in parsed.all("id")}
    if found and "columns" in parsed:
        parsed["columns"] = [(_columns_in(keys, parsed, mapping), parsed.location_of("columns"))]
    rows = [Row(line, tuple([cells.get(name, "") for name in keys])) for _, line, cells in found]
    files = tuple(file for file, _, _ in found)
    sheet = Sheet(tuple(keys), 1, rows, [], tuple(keys.values()), files)
    faults = _left_out(flattener.withheld, counter.number - len(found)) if found else ()
    return Export(sheet, parsed, shipped, [fault.at(files[0]) for fault in faults])


class _Counter:
    """It counts the records that are no part of another, as media are of an item."""

    def __init__(self, parsed: Parsed) -> None:
        self._parts = ["[#is_cited]", *(link.first("records") for link in parsed.all("links"))]
        self.number = 0

    def count(self, record: ExportRecord) -> ExportRecord:
        """Count a record, and pass it on."""
        self.number += not any(meets(record.tree, conditions) for conditions in self._parts)
        return record


def _left_out(private: set[str], others: int) -> Iterator[Fault]:
    if private:
        names = ", ".join(quoted(path, 90) for path in sorted(private))
        message = f"what the export marks as not public is not published, at: {names}"
        yield warning("left-out", message, "to publish it, make it public and export again")
    if others > 0:
        message = f"no page is made for {counted(others, 'record')} of something else than an item"
        hint = "`predella map` writes the mapping, in which records: says which records are items"
        yield warning("left-out", message, hint)


def _drop_schemes(paths: list[str], rows: list[dict[str, str]]) -> None:
    """Make plain ids of the addresses at these paths, which may only be of pages."""
    for cells in rows:
        for path in paths:
            if path in cells:
                cells[path] = id_in(cells[path]).removeprefix("https://").removeprefix("http://")


def _choose_id(
    parsed: Parsed, rows: list[dict[str, str]], is_own: bool, keys: dict[str, tuple[str, ...]]
) -> None:
    """Give each record the first of the mapping's paths for ids that it has."""
    present = [entry for entry in parsed["id"] if any(entry[0] in cells for cells in rows)]
    if present[1:] and any(present[0][0] not in cells for cells in rows):
        paths = [path for path, _ in present]
        name = " or ".join(paths)
        keys[name] = (name,)
        for cells in rows:
            cells[name] = next((cells[path] for path in paths if path in cells), "")
        parsed["id"] = [(name, present[0][1])]
    elif present:
        parsed["id"] = present[:1]
    elif not is_own or "system" in parsed:
        del parsed["id"]


def id_in(cell: str) -> str:
    """Return the id in a cell. Of several, it is the first."""
    return cell.values[0].text if type(cell) is Repeated else cell


def _columns_in(keys: dict[str, tuple[str, ...]], parsed: Parsed, mapping: ParseContext) -> Mapping:
    """Return the mapping's columns with each `*` spelt out, and add to `keys` those it needs."""
    entries = list(pairs(parsed, "columns", mapping))
    named = {name for name, _, _ in entries}
    columns = Mapping(1)
    for name, raw, location in entries:
        has_conditions = bool(read_path(name).conditions)
        names = [name]
        if name not in keys and "*" in name and not has_conditions:
            names = [n for n in keys if fits(n, name) and n not in named and n not in columns]
        elif name not in keys:
            if "system" not in parsed and not has_conditions and raw != "ignore":
                _report_absent(name, _has_key(raw, "draft_if"), keys, location, mapping)
            if raw == "ignore":
                continue
            keys[name] = read_path(name).keys
        for one in names:
            columns[one], columns.lines[one] = raw, location.line
    return columns


def _has_key(raw: object, key: str) -> bool:
    return any(type(one) is Mapping and key in one for one, _ in each(raw, SourceLocation(1)))


def _report_absent(
    name: str,
    is_flag: bool,
    keys: dict[str, tuple[str, ...]],
    location: SourceLocation,
    mapping: ParseContext,
) -> None:
    """Report a path that no record has. A slip in that of a flag would publish drafts."""
    paths = {path.lower(): path for path in keys}
    meant = nearest(name, paths)
    hint = f'did you mean "{paths[meant]}"?' if meant else "correct the path, or remove this line"
    message = f"no record has a value at {quoted(name, 90)}"
    fault = error("unknown-column", message, hint) if is_flag else None
    mapping.report(fault or warning("absent-path", message, hint), location)
