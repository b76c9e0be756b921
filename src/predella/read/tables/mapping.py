"""`TABLE.map.yaml`."""

import re
from collections.abc import Iterator
from typing import Any

from predella.problems import Fault, error, quoted
from predella.read.context import ParseContext
from predella.read.fields.declaration import Field, Parsed, Struct, ValueType, wrong_shape
from predella.read.fields.values import FLAG, LANGUAGE, PLAIN, TEXT, WHOLE, Anything, Choice
from predella.read.settings import NOTATION, TABLE_OPTIONS
from predella.read.sheets import SheetOptions
from predella.read.tables.cells import TESTS
from predella.read.tables.columns import Column, FieldPath, Mapped, read_target, takes_language
from predella.read.tables.patterns import fault_in
from predella.read.tree import Mapping, SourceLocation, each

SUFFIX = ".map.yaml"
IGNORE = "ignore"
_TABLE = re.compile(r"(?i)\.[^./]+(?:\.gz)?$")


def is_mapping(file: str) -> bool:
    """Tell by its name whether a file is a table's mapping."""
    return file.lower().endswith(SUFFIX)


def mapping_files(table: str) -> tuple[str, str]:
    """`objects.map.yaml`, or else `objects.csv.map.yaml`."""
    return _TABLE.sub("", table) + SUFFIX, table + SUFFIX


class Exact(ValueType[str]):
    """A sign, which may be a space or a tab."""

    name = "text"

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> str | None:
        return raw or None if isinstance(raw, str) else PLAIN.parse(raw, location, context)


_SEPARATOR = Field(
    "separator", Exact(), "What stands between the values in a cell, or `none`.", '"|"', many=True
)
_LANGUAGE = Field("language", LANGUAGE, "The language of the texts.", "nl")
_EMPTY = Field("empty", PLAIN, "Placeholders that mean there is no value.", "[n/a]", many=True)

_TEST = Choice(tuple(TESTS))

COLUMN = Struct(
    "a column",
    [
        Field("field", PLAIN, "The key that it fills, or `ignore`.", "makers.role"),
        Field("note", TEXT, "Or the heading under which it is published as a note.", "Condition"),
        _SEPARATOR,
        _LANGUAGE,
        _EMPTY,
        Field("values", Anything("pairs"), "Values to replace.", "{vente: purchase}"),
        Field("template", PLAIN, "A text with `{}` for the value.", '"https://example.org/{}"'),
        Field("take", WHOLE, "Which of the numbers in the cell, from 1.", "2"),
        Field("pattern", Exact(), "A regular expression that cuts the cell.", r"'(\d{4})$'"),
        Field("group", WHOLE, "Which brackets of the pattern to take. The first if absent.", "2"),
        Field("only", _TEST, "Takes only the values of this kind.", "address"),
        Field("unless", _TEST, "Leaves out the values of these kinds.", "address", many=True),
        Field("with", Anything("pairs"), "Keys that go with each value.", "{role: printer}"),
        Field("join", Exact(), "Makes one text of a group's values, in an export.", '", "'),
        Field("fallback", FLAG, "Used only where the field's earlier column is empty.", "true"),
        Field("publish_if", PLAIN, "Other values keep the row back.", "[yes, public]", many=True),
        Field("draft_if", PLAIN, "These values keep the row back.", "[no, private]", many=True),
    ],
    short=lambda text: "field",
)

_SHEET: list[Field[Any]] = [
    Field("delimiter", Exact(), "What stands between cells, if not found rightly.", '";"'),
    Field("sheet", PLAIN, "Which sheet of a workbook.", "Objects"),
    Field("header_row", WHOLE, "The row that has the column names, from 1.", "3"),
    Field("header", PLAIN, "The column names of a table with none.", "[id, title]", many=True),
    _SEPARATOR,
    _LANGUAGE,
    _EMPTY,
    Field("columns", Anything("pairs"), "For each header, its field.", "{Artist: makers}"),
]

JOIN = Struct(
    "a join",
    [
        Field("table", PLAIN, "The side table, from this file.", "titles.csv", required=True),
        Field("key", PLAIN, "Its column that says whose row it is.", "ObjectID", required=True),
        Field("on", PLAIN, "The main table's column with that value. Its id if absent.", "Artist"),
        Field("where", Anything("pairs"), "Takes only rows with these values.", "{Rank: 1}"),
        *_SHEET,
        NOTATION[0],
    ],
)

PAIRS = Struct(
    "a list of pairs",
    [
        Field("in", PLAIN, "The path of the list.", "element_texts", required=True),
        Field("name", PLAIN, "The path of the name in each pair.", "element/name", required=True),
        Field("value", PLAIN, "The path of its value.", "text", required=True),
    ],
)

LINK = Struct(
    "a link",
    [
        Field("records", PLAIN, "What the other records meet.", '"[type=File]"', required=True),
        Field("key", PLAIN, "Their path that says whose they are.", "item/id", required=True),
        Field("on", PLAIN, "The row's path with that value.", "id", required=True),
        Field("as", PLAIN, "The key under which the row gets them.", "files", required=True),
        Field("order", PLAIN, "Their path with a number to sort by.", "order"),
    ],
)

MOVE = Struct(
    "a move",
    [
        Field("from", PLAIN, "Paths, the best first.", "[made, date]", many=True, required=True),
        Field("to", PLAIN, "The key under which the values are put.", "made", required=True),
        Field("first", FLAG, "Moves only the first value.", "true"),
    ],
)

GATHERING = Struct(
    "a gathering",
    [
        Field("as", PLAIN, "The key under which the groups are put.", "makers", required=True),
        Field(
            "fields",
            Anything("pairs"),
            "Each field of a group, with the names that it goes by.",
            "{name: [creator, maker], role: creator.role}",
            required=True,
        ),
        Field("in", PLAIN, "Groups in which the fields may stand.", "[Production]", many=True),
        Field("translations", FLAG, "Keeps a value in each of its languages.", "true"),
    ],
)

COMBINATION = Struct(
    "a combination",
    [
        Field("in", PLAIN, "The path of the group.", "titleInfo", required=True),
        Field("as", PLAIN, "The key under which the group gets the text.", "whole", required=True),
        Field(
            "parts",
            Anything("pairs"),
            "Its fields, each with what stands before it.",
            '{title: "", subTitle: ": "}',
            required=True,
        ),
    ],
)

_EXPORT: list[Field[Any]] = [
    Field("system", PLAIN, "The system that it is for. Its paths may be absent.", "Omeka S"),
    Field("recognise", PLAIN, "What betrays a record of that system.", '"[o:id]"', many=True),
    Field("records", PLAIN, "Only such records are rows.", '"[type=Item]"', many=True),
    Field("folders", PLAIN, "Folders side by side that are one export.", "[items]", many=True),
    Field("text_keys", PLAIN, "Keys whose text stands for their group.", "[name]", many=True),
    Field(
        "pairs",
        PAIRS,
        "Lists of names with values, each of which becomes a column.",
        "{in: fields, name: label, value: text}",
        many=True,
    ),
    Field(
        "move",
        MOVE,
        "Values that are taken from their places and given another path.",
        "{from: [created, date], to: made, first: true}",
        many=True,
    ),
    Field(
        "gather",
        GATHERING,
        "Fields that belong together, whether or not the export groups them.",
        "{as: makers, fields: {name: creator, role: creator.role}}",
        many=True,
    ),
    Field(
        "combine",
        COMBINATION,
        "Fields of a group that make one text.",
        '{in: titleInfo, as: whole, parts: {title: "", subTitle: ": "}}',
        many=True,
    ),
    Field(
        "links",
        LINK,
        "Other records of the export that belong to a row.",
        '{records: "[type=File]", key: item/id, on: id, as: files}',
        many=True,
    ),
]

MAPPING = Struct(
    "a mapping",
    [
        Field("id", PLAIN, "The column that the URLs are made from.", "ObjectID", many=True),
        *_SHEET,
        Field("merge_rows", FLAG, "Rows with the same id together give one record.", "true"),
        Field("constants", Anything("pairs"), "Values for every row.", "{media.rights: CC0}"),
        Field("joins", JOIN, "Side tables.", "[{table: titles.csv, key: ObjectID}]", many=True),
        *_EXPORT,
        *NOTATION,
        *TABLE_OPTIONS,
    ],
)


def sheet_options(parsed: Parsed, encoding: str | None) -> SheetOptions:
    """Return what a mapping says of how its table is opened."""
    return SheetOptions(
        parsed.first("encoding", encoding),
        parsed.first("delimiter"),
        parsed.first("sheet"),
        parsed.first("header_row"),
        tuple(parsed.all("header")) or None,
    )


def signs_of(parsed: Parsed) -> tuple[str, ...] | None:
    """Return the signs between the values in a cell, or None where the mapping does not say."""
    if "separator" not in parsed:
        return None
    return tuple(sign for sign in parsed.all("separator") if sign != "none")


def pairs(
    parsed: Parsed, key: str, context: ParseContext
) -> Iterator[tuple[str, Any, SourceLocation]]:
    """Yield each name under one of a mapping's keys, with its value and its line."""
    for raw, location in parsed.get(key, ()):
        if type(raw) is Mapping:
            yield from ((name, value, raw.location_of(name)) for name, value in raw.items())
        else:
            context.report(wrong_shape("keys with values", raw, "{name: value}"), location)


def _target(
    text: str, location: SourceLocation, kind: str, context: ParseContext
) -> FieldPath | None:
    target = read_target(text, kind)
    if isinstance(target, Fault):
        context.report(target, location)
        return None
    return target


def _constants(
    parsed: Parsed, key: str, prefix: str, kind: str, context: ParseContext
) -> Iterator[tuple[FieldPath, str]]:
    for name, raw, location in pairs(parsed, key, context):
        if target := _target(prefix + name, location, kind, context):
            texts = (PLAIN.parse(value, at, context) for value, at in each(raw, location))
            yield from ((target, text) for text in texts if text)


def constants_of(parsed: Parsed, kind: str, context: ParseContext) -> list[Column]:
    """Return a mapping's constants as columns that have one value in every row."""
    found = _constants(parsed, "constants", "", kind, context)
    return [Column(f"the constant {target}", -1, target, constant=text) for target, text in found]


def columns_of(
    raw: Any, location: SourceLocation, header: str, position: int, kind: str, context: ParseContext
) -> Iterator[Mapped]:
    """What the mapping says of one header, which may fill several fields."""
    for one, at in each(raw, location):
        parsed = COLUMN.parse(one, at, context)
        if parsed is None or parsed.first("field", "").lower() == IGNORE:
            continue
        is_flag = "publish_if" in parsed or "draft_if" in parsed
        if ("field" in parsed) + ("note" in parsed) not in ((0, 1) if is_flag else (1,)):
            message = f"{quoted(header)} needs one of field and note"
            context.report(error("missing-key", message, "write it as in {field: title}"), at)
            continue
        usual = "draft" if is_flag and "note" not in parsed else "notes"
        if target := _target(parsed.first("field", usual), at, kind, context):
            if "language" in parsed and takes_language(target.path, kind):
                target = target._replace(language=parsed.first("language"))
            column = _with_options(Column(header, position, target), parsed, kind, context)
            yield Mapped(column, signs_of(parsed))


def _with_options(column: Column, parsed: Parsed, kind: str, context: ParseContext) -> Column:
    fixed = list(_constants(parsed, "with", column.target.path[0] + ".", kind, context))
    for tag, label in parsed.first("note", {}).items():
        fixed.append((FieldPath(("notes", "label"), language=tag), label))
    if "{}" not in parsed.first("template", "{}"):
        fault = error("wrong-shape", "this template has no {}", "write {} where the value goes")
        context.report(fault, parsed.location_of("template"))
    pattern, group = parsed.first("pattern", ""), parsed.first("group", 0)
    if (pattern or group) and (wrong := fault_in(pattern, group)):
        context.report(wrong, parsed.location_of("pattern" if pattern else "group"))
        pattern = ""
    return column._replace(
        pattern=pattern,
        group=group,
        only=parsed.first("only", ""),
        unless=tuple(parsed.all("unless")),
        publish_if=tuple(text.casefold() for text in parsed.all("publish_if")),
        draft_if=tuple(text.casefold() for text in parsed.all("draft_if")),
        fixed=tuple(fixed),
        empty=tuple(text.casefold() for text in parsed.all("empty")),
        replacements=tuple(
            (old.casefold(), "" if new is None else PLAIN.parse(new, location, context) or "")
            for old, new, location in pairs(parsed, "values", context)
        ),
        template=parsed.first("template", ""),
        joiner=parsed.first("join", ""),
        take=parsed.first("take", 0),
        is_fallback=parsed.first("fallback", False),
    )
