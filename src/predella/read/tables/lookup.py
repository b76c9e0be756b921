"""Looking a header up in the fixed lists of `names`, for `column_guessing: names`."""

from collections.abc import Sequence

from predella.dimensions import unit_named
from predella.model import languages
from predella.patterns import lazy_pattern
from predella.read.fields.kinds import STRUCTS
from predella.read.tables import names
from predella.read.tables.columns import Column, FieldPath, named_target, takes_language
from predella.read.tables.names import folded

TEMPLATE = "displaytemplate"
# Read for a table's structure, or of use only to the program that it came from.
_WAX_ONLY = ("order", "layout", "manifest")
_PREFIX = lazy_pattern(r"(?i)(?:dc|dcterms|dct|edm)[:._ ]|dublin core:")
_SUFFIX = lazy_pattern(r"(.+?)(?:@([\w-]+)|[_ -]([A-Za-z]{2})| ?[(\[]([\w-]+)[)\]])")
_NUMBERED = lazy_pattern(r"(.+?)[_ ]?\d{1,2}")
_NOTES = {"source": "Source", "relation": "Relation", "bibliography": "Bibliography"}
_NOTES |= {"exhibitions": "Exhibitions", "portfolio": "Portfolio"}


def id_column(header: Sequence[str], kind: str) -> str | None:
    """Return the header that comes first in the list of id columns."""
    order = names.ID_COLUMNS if kind == "object" else names.OTHER_ID_COLUMNS
    order = order if kind in ("object", "provenance", "annotation") else order + names.NAME_COLUMNS
    found = {_bare(name): name for name in reversed(header)}
    return next((found[folded(name)] for name in order if folded(name) in found), None)


def _bare(header: str) -> str:
    return folded(header[found.end() :] if (found := _PREFIX.match(header)) else header)


def is_known(header: str, kind: str) -> bool:
    """Tell whether a header is in one of the lists."""
    return bool(id_column([header], kind) or _columns(header, 0, kind))


def guess(header: Sequence[str], kind: str) -> dict[int, list[Column]]:
    """Return the fields of each recognised column, by its position. One may fill no field."""
    bare = [_bare(name) for name in header]
    found = {n: columns for n, name in enumerate(header) if (columns := _columns(name, n, kind))}
    targets = {str(column.target) for columns in found.values() for column in columns}
    for position, columns in list(found.items()):
        # Alone, these may be of anything: the depth of a mine, the unit of a regiment.
        is_lone = targets.isdisjoint(("dimensions.height", "dimensions.width"))
        if is_lone and bare[position] in ("depth", "unit", "units"):
            del found[position]
        elif str(columns[0].target) == "date.start" and "date.end" not in targets:
            found[position] = [columns[0]._replace(target=FieldPath(("date",)), is_fallback=True)]
    silent = (TEMPLATE, *(_WAX_ONLY if "pid" in bare else ()))
    return found | {n: [] for n, name in enumerate(bare) if name in silent}


def _columns(header: str, position: int, kind: str) -> list[Column]:
    def column(target: str, **options: object) -> Column:
        return Column(header, position, FieldPath(tuple(target.split("."))), **options)  # type: ignore[arg-type]

    name = _bare(header)
    if name == "currentlocation" and header != "current_location":
        return []  # in a collection system, that is a shelf
    if kind == "object" and (several := _several(name)):
        return [column(target, **options) for target, options in several]
    if target := _target(header, kind):
        if target.path == ("address",):
            return [column("media", only="media file"), column("web_pages", unless=("media file",))]
        if target.path == ("licence",):
            return [column("media.rights", only="licence"), column("rights", unless=("licence",))]
        return [Column(header, position, target)]
    if found := _SUFFIX.fullmatch(header.strip()):
        suffix = found[2] or found[3] or found[4]
        target = _target(found[1], kind)
        if target and target.path[0] == "dimensions" and unit_named(suffix):
            return [Column(header, position, target, fixed=_fixed("dimensions.unit", suffix))]
        tag = languages.read_tag(suffix)
        # `creator_id` is not in Indonesian, nor is `date_to` in Tongan.
        is_tag = tag and (found[2] or (len(tag) != 3 and tag not in ("id", "no", "to", "nr")))
        if (
            target
            and tag
            and is_tag
            and _is_field(target, kind)
            and takes_language(target.path, kind)
        ):
            return [Column(header, position, target._replace(language=tag))]
    if (found := _NUMBERED.fullmatch(header)) and (target := _target(found[1], kind)):
        is_list = _is_field(target, kind) and STRUCTS[kind].fields[target.path[0]].many
        return [Column(header, position, target)] if is_list else []
    return []


def _is_field(target: FieldPath, kind: str) -> bool:
    return target.path[0] in STRUCTS[kind].fields


def _fixed(target: str, value: str) -> tuple[tuple[FieldPath, str], ...]:
    return ((FieldPath(tuple(target.split("."))), value),)


def _several(name: str) -> list[tuple[str, dict[str, object]]]:
    """Return the fields and options of a header that needs more than one plain field."""
    if name in names.SIZES:
        return [("media", {"is_fallback": True})]
    if name in ("publisher", "contributor"):
        return [("makers", {"fixed": _fixed("makers.role", name)})]
    if name in _NOTES:
        note = {"fixed": _fixed("notes.label", _NOTES[name]), "unless": ("address",)}
        return [("web_pages", {"only": "address"}), ("notes", dict(note))]
    if name == "format":
        words = {"unless": ("media type", "template")}
        return [("media.format", {"only": "media type"}), ("medium", dict(words))]
    if name in ("inhoudpersoonnaam", "abgebildeteperson", "depictedperson"):
        return [("subjects", {"fixed": _fixed("subjects.kind", "person")})]
    return []


def _target(header: str, kind: str) -> FieldPath | None:
    own = named_target(header, kind)
    fields = names.KEYS[kind]
    if own and own.path[0] in fields and set(own.path[1:]) <= names.INNER_KEYS:
        return own
    name = _bare(header)
    if key := next((key for key in fields if folded(key) == name), None):
        return FieldPath((key,))
    found = (names.OF_OBJECTS if kind == "object" else names.OF_OTHERS).get(name)
    found = "item_type" if (kind, found) == ("set", "types") else found
    path = tuple(found.split(".")) if found else ("",)
    is_possible = path[0] in fields or (path[0] in ("address", "licence") and "media" in fields)
    return FieldPath(path) if is_possible else None


def in_order(columns: list[Column]) -> list[Column]:
    """Put the sizes of one picture after all other columns, the largest first."""

    def rank(column: Column) -> int:
        name = _bare(column.header)
        return names.SIZES.index(name) + 1 if name in names.SIZES else column.is_fallback

    return sorted(columns, key=rank)
