"""`content/links.csv` is read as a person or a spreadsheet program may have saved it."""

from pathlib import Path
from typing import NamedTuple, get_args

from predella.model import iris
from predella.problems import Fault, Problem, Unreadable, error, nearest, quoted, warning
from predella.read.files import files_in
from predella.read.sheets import Row, SheetOptions
from predella.read.sheets.delimited import read_delimited
from predella.vocabularies.authorities import canonical
from predella.vocabularies.links import LINKS_FILE, LinkKind, LinkRow, Status

COLUMNS = ("kind", "name", "uri", "label", "status")

_NEEDED = ("kind", "name", "uri", "status")
_STATUSES: dict[str, Status] = {status: status for status in get_args(Status)} | {"": "proposed"}
_KINDS: dict[str, LinkKind] = {kind: kind for kind in get_args(LinkKind)}
_KINDS |= {"term": "concept", "type": "concept", "subject": "concept"}
_KINDS |= {"maker": "person", "people": "person"}


class LinksTable(NamedTuple):
    """The file as it stands, so that it can be written again with nothing lost."""

    header: tuple[str, ...] = ()
    cells: tuple[Row, ...] = ()
    rows: tuple[LinkRow, ...] = ()  # one for each of `cells`, unless there are errors
    delimiter: str = ","


def read_links(root: Path) -> tuple[LinksTable, list[Problem]]:
    """Return the project's links, of which there need be none."""
    path = root / LINKS_FILE
    if not (path.exists() or path.is_symlink()):
        return LinksTable(), []
    if not path.resolve().is_relative_to(root):
        fault = error(
            "outside-project", "this is a link to something outside the project", "copy it"
        )
        return LinksTable(), [fault.at(LINKS_FILE)]
    try:
        data = files_in(root)(LINKS_FILE)
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            raise Unreadable("bad-links", "this is a workbook", "save it as CSV UTF-8")
        grid = read_delimited(data, SheetOptions(), lambda name: name.casefold() in COLUMNS)
    except Unreadable as failure:
        return LinksTable(), [failure.fault.at(LINKS_FILE, failure.line)]
    problems = [fault.at(LINKS_FILE, line) for line, fault in grid.faults]
    if not grid.rows:
        fault = warning("empty-file", "this file is empty", "restore it from git, or remove it")
        return LinksTable(), [*problems, fault.at(LINKS_FILE)]
    (header_line, header), *cells = grid.rows
    names = [name.casefold() for name in header]
    lacking = [name for name in _NEEDED if names.count(name) != 1]
    if lacking:
        message = f"the first row must name the column {quoted(lacking[0])}, once"
        fault = error("bad-links", message, "start the file with " + ",".join(COLUMNS))
        return LinksTable(), [*problems, fault.at(LINKS_FILE, header_line)]
    rows = []
    for line, texts in cells:
        found = _link_in(dict(zip(names, map(_as_typed, texts), strict=False)), line)
        if any(texts[len(names) :]):
            message = "this row has more cells than the first"
            found = None, error("bad-links", message, "put a name with a comma in quotation marks")
        if isinstance(found, LinkRow):
            rows.append(found)
        else:
            problems.append(found[1].at(LINKS_FILE, line, found[0]))
    delimiter = grid.delimiter if grid.delimiter in ",;\t" else ","
    return LinksTable(header, tuple(cells), tuple(rows), delimiter), problems


def _as_typed(cell: str) -> str:
    """Return a cell without the apostrophe that keeps a spreadsheet from changing it."""
    return cell[1:] if cell.startswith("'") and needs_apostrophe(cell[1:]) else cell


def needs_apostrophe(text: str) -> bool:
    """Tell whether a spreadsheet could take a text for a formula, a number, a date or a truth."""
    if text.startswith("'"):
        return needs_apostrophe(text.lstrip("'"))
    has_number = any(map(str.isdigit, text))
    is_short = sum(map(str.isalpha, text)) <= len("September") and len(text.split()) <= 3
    return (
        text.startswith(("=", "+", "-", "@", "\t", "\r"))
        or (has_number and is_short and ":/" not in text and "(" not in text)
        or text.casefold() in ("true", "false")
    )


def _link_in(cells: dict[str, str], line: int) -> LinkRow | tuple[str | None, Fault]:
    """Return a row as a link, or else the column that is wrong and how."""
    if cells.get("kind", "").startswith(("<<<<<<<", "=======", ">>>>>>>")):
        message = "git has left the marks of a conflict here"
        return None, error(
            "bad-links", message, "keep the rows that are right, and remove the marks"
        )
    written = cells.get("kind", "").casefold()
    kind = _KINDS.get(written) or _KINDS.get(written.removesuffix("s"))
    if not kind:
        return "kind", _not_among(written, get_args(LinkKind))
    written = cells.get("status", "").casefold()
    status = _STATUSES.get(written)
    if not status:
        return "status", _not_among(written, get_args(Status))
    name, address = " ".join(cells.get("name", "").split()), cells.get("uri", "")
    if not name:
        return "name", error("bad-links", "this row has no name", "write it, or remove the row")
    uri = canonical(iris.clean(address) or "") if iris.looks_like_iri(address) else ""
    if status == "confirmed" and not uri:
        message = f"{quoted(address)} is not a URI" if address else "a confirmed row needs a URI"
        hint = "write the term's whole address, as in http://vocab.getty.edu/aat/300010662"
        return "uri", error("bad-links", message, hint)
    return LinkRow(kind, name, uri, cells.get("label", ""), status, line, cells.get("source", ""))


def _not_among(written: str, allowed: tuple[str, ...]) -> Fault:
    meant = nearest(written, allowed)
    hint = f'did you mean "{meant}"?' if meant else "write one of " + ", ".join(allowed)
    return error("bad-links", f"{quoted(written)} is not known here", hint)
