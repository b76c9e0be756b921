"""The mapping that Predella would guess for a table, written out for editing."""

from collections.abc import Iterator, Sequence

from predella.editing.blanks import yaml_text
from predella.problems import quoted
from predella.problems.reporting import printable
from predella.project.settings import TableOptions
from predella.read.sheets import Sheet
from predella.read.tables.answers import YES, answer_in
from predella.read.tables.columns import Column, Mapped
from predella.read.tables.mapping import IGNORE
from predella.read.tables.meaning import Guess, TableGuess
from predella.read.tables.planning import in_order
from predella.read.tables.separators import uses_dollar
from predella.read.tables.table import date_order_in

_HELP = """\
# A column can fill a field, be a note under a heading, or be ignored:
#   Artist: makers
#   Role: {field: makers.role, separator: "|", language: nl, empty: [n/a]}
#   Condition: {note: Condition}
# tables.md in the manual has all the keys.
"""
_MORE = """
# Values for every row, and placeholders that mean there is none:
#constants: {media.rights: CC-BY-4.0}
#empty: [n/a]
"""
_REMARKS = {"private": "looks private", "not-understood": "not recognised"}
_SAMPLES = 3
_LONGEST_KEY = 1000  # YAML wants a longer one on a line of its own


def draft_mapping(sheet: Sheet, guessed: TableGuess, kind: str, options: TableOptions) -> str:
    """Return a mapping that publishes just what the table would without it."""
    columns = [column for guess in guessed.columns for column, _ in guess.mapped]
    id = guessed.ids[0] if guessed.ids else None
    lines = ["# URLs are made from this column, so its values must never change."]
    lines.append(f"id: {yaml_text(id.header)}" if id else "#id: HEADER")
    if any(fault.code == "table-title-rows" for _, fault in sheet.faults):
        lines.append(f"header_row: {sheet.header_line}")
    order = date_order_in(sheet, columns) if options.column_guessing == "meaning" else None
    if order:
        lines.append(f"date_order: {order}")
    if uses_dollar(columns, sheet.rows, kind):
        lines += [
            "# Values in a cell are parted at $ too; to name the one sign:",
            '#separator: "$"',
        ]
    lines += ["", _HELP + "columns:"]
    guesses = [guess for guess in guessed.columns if guess is not id or guess.mapped]
    lines += column_lines(guesses, options, columns)
    return "\n".join(lines) + "\n" + _MORE


def column_lines(
    guesses: Sequence[Guess], options: TableOptions, columns: Sequence[Column]
) -> Iterator[str]:
    """Yield the entries under `columns:` for these guesses, each after a line of samples.

    The mapping is committed, and may be read by people who may not read the table. So no sample
    is of a private column, or of a row that a flag among the table's `columns` keeps back.
    """
    flags = [column for column in columns if column.is_flag]
    flags += (c for guess in guesses for c, _ in guess.mapped if c.is_flag)
    own = [column.position for column in columns if column.target.path == ("draft",)]
    drafts = set(own) - {flag.position for flag in flags}

    def is_public(cells: tuple[str, ...]) -> bool:
        is_draft = any(answer_in(cells[position]) == YES for position in drafts)
        return not is_draft and not any(flag.withholds(cells) for flag in flags)

    headers = [guess.header for guess in guesses]
    written: set[str] = set()
    for guess in in_order(guesses):
        values = guess.sample.values_where(is_public) if flags or drafts else guess.sample.values
        samples = [quoted(value, 40) for value in dict.fromkeys(values)][:_SAMPLES]
        if guess.status != "private" and (samples or not guess.sample.values):
            yield printable(f"  # {', '.join(samples) or 'always empty'}")
        key = yaml_text(guess.header)
        entry = f"{key}: {_entry(guess.mapped)}"
        is_repeated = headers.count(guess.header) > 1
        if is_repeated and (guess.header in written or options.unlisted_columns == "guess"):
            yield f"  #{entry}  # give it a header of its own to map it apart"
        else:
            if len(key.encode()) > _LONGEST_KEY:
                yield f"  ? {key}"
                entry = entry.removeprefix(key)
            remark = ": ".join(filter(None, (_REMARKS.get(guess.status), guess.reason)))
            yield f"  {entry}" + (printable(f"  # {remark}") if remark else "")
        written.add(guess.header)


def _entry(mapped: Sequence[Mapped]) -> str:
    if not mapped:
        return IGNORE
    items = [_item(one) for one in mapped]
    return items[0] if len(items) == 1 else f"[{', '.join(items)}]"


def _item(mapped: Mapped) -> str:
    column, signs = mapped
    is_draft = column.is_flag and column.target.path == ("draft",)
    keys = {
        "field": "" if is_draft else yaml_text(str(column.target)),
        "separator": _listed(signs or ()),
        "with": _pairs([(".".join(key.path[1:]), text) for key, text in column.fixed]),
        "values": _pairs(column.replacements),
        "empty": _listed(column.empty),
        "template": column.template and yaml_text(column.template),
        "pattern": column.pattern and yaml_text(column.pattern),
        "only": column.only,
        "unless": _listed(column.unless),
        "fallback": "true" if column.is_fallback else "",
        "publish_if": _listed(column.publish_if),
        "draft_if": _listed(column.draft_if),
    }
    given = {key: text for key, text in keys.items() if text}
    if list(given) == ["field"]:
        return given["field"]
    return "{" + ", ".join(f"{key}: {text}" for key, text in given.items()) + "}"


def _listed(texts: Sequence[str]) -> str:
    words = ", ".join(map(yaml_text, texts))
    return f"[{words}]" if texts[1:] else words


def _pairs(pairs: Sequence[tuple[str, str]]) -> str:
    words = ", ".join(f"{yaml_text(key)}: {yaml_text(text)}" for key, text in pairs)
    return f"{{{words}}}" if pairs else ""
