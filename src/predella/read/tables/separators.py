"""What parts the values in a cell, and what stands for no value, where a mapping does not say."""

import re
from collections.abc import Sequence

from predella.read.fields.kinds import STRUCTS
from predella.read.fields.references import Reference
from predella.read.sheets import Row
from predella.read.tables.columns import (
    BAR,
    DOLLAR,
    SEMICOLON,
    TIGHT_BAR,
    Column,
    FieldPath,
    in_full,
    type_at,
)

_IDENTIFIERS = ("identifier", "other_identifiers", "former_ids")
_ADDRESSES = ("same_as", "web_pages")
_SHORT_STATEMENTS = ("period", "culture", "medium", "habitat")
_TITLES = ("title", "name", "alternative_titles", "alternative_names")
# A column of names or terms says with these that it has none.
_NO_NAME = ("unknown", "onbekend", "unbekannt", "inconnu", "desconocido", "n/a", "-", "?")
# Model-made. Under `cell_text: markdown` these stay terms, whose URLs may have been published.
_NOT_RECORDED = (
    *("not recorded", "not specified", "unspecified", "not known", "not applicable", "none"),
    *("not assigned", "(not assigned)", "undetermined", "tbd", "--", "/", "n.a.", "n.v.t.", "nvt"),
    *("niet bekend", "niet van toepassing", "geen", "k.a.", "k. a.", "keine angabe", "ohne"),
    *("keine", "nicht bekannt", "non renseigné", "non renseignée", "non précisé", "néant"),
    *("indéterminé", "sans objet", "inconnue", "s.i.", "sin información", "sin datos", "no consta"),
    *("no aplica", "desconocida", "sin determinar", "s/d"),
)


def _holds_names(path: tuple[str, ...], kind: str) -> bool:
    return any(isinstance(type_at(path[:end], kind), Reference) for end in range(1, len(path) + 1))


def uses_dollar(columns: Sequence[Column], rows: Sequence[Row], kind: str) -> bool:
    """Tell whether `$` parts values, as in Adlib. Lists of names have to show the habit."""
    lists = {c.position for c in columns if c.position >= 0 and _holds_names(c.target.path, kind)}
    cells = (cell for row in rows for n in lists if "$" in (cell := row.cells[n]))
    return sum(1 for cell in cells if re.search(DOLLAR, cell)) >= 3


def usual_separators(target: FieldPath, kind: str, dollar: bool, is_plain: bool) -> tuple[str, ...]:
    """Return the patterns that part this field's values. The first that occurs in a cell counts."""
    key, path = target.path[0], in_full(target.path, kind)
    more = (DOLLAR,) if dollar else ()
    if key in _TITLES:
        return (TIGHT_BAR, *more) if key in ("title", "name") else (BAR, *more)
    if is_plain and key in _SHORT_STATEMENTS:
        return (TIGHT_BAR, *more)
    if not STRUCTS[kind].fields[key].many or path[-1] in ("latitude", "longitude", "transcript"):
        return ()
    if target.path == ("makers", "biography"):
        return (BAR, *more)  # as in `German; born 1901`
    if (
        _holds_names(target.path, kind)
        or key in _IDENTIFIERS
        or key in ("language", "after", "before")
        or target.path == ("location",)
    ):
        return (BAR, *more, SEMICOLON)
    if key in _ADDRESSES or (key == "media" and path[1] in ("file", "url")):
        return (BAR, *more, r"; +")  # an address may hold a semicolon
    return (BAR, *more) if key in ("media", "date") else ()


def separators_for(signs: Sequence[str]) -> tuple[str, ...]:
    """Return the pattern for the signs that a mapping names."""
    pattern = "|".join(rf"(?<!\\){re.escape(sign)}" for sign in signs)
    return (pattern,) if signs else ()


def usual_empty(target: FieldPath, kind: str, is_plain: bool) -> tuple[str, ...]:
    """Return the placeholders that are no value in this field."""
    names = _NO_NAME if _holds_names(target.path, kind) else ()
    if is_plain and target.path[0] not in ("title", "name", "draft"):
        return (*names, *_NOT_RECORDED)
    return names
