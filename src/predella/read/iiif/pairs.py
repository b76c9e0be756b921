"""A manifest's metadata pairs are guessed as the columns of a table with one row."""

import re
from collections import defaultdict
from typing import Any, NamedTuple

from predella import markup
from predella.makers.roles import is_role_of_other, is_role_of_source, roles_in
from predella.patterns import lazy_pattern
from predella.project.settings import Notation, TableOptions, Text, in_language
from predella.read.context import ParseContext
from predella.read.fields.declaration import Parsed
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.references import Reference
from predella.read.iiif.values import joined, resources, texts
from predella.read.imported_values import is_measure, makers_in, one_line
from predella.read.readers.interface import SourceFile
from predella.read.sheets import Row, Sheet
from predella.read.tables.assembling import Assembler, keyed
from predella.read.tables.cells import NULLS, TESTS, is_address, link_in
from predella.read.tables.columns import Column, takes_language
from predella.read.tables.meaning import Guess
from predella.read.tables.meaning.privacy import RECORD_KEEPING, surely_private
from predella.read.tables.meaning.samples import is_institution, is_working_link
from predella.read.tables.planning import plan_columns
from predella.read.tree import Located, Mapping, each

_OPTIONS = TableOptions("meaning", "guess", "plain", "parse", "table")
_MOST_PAIRS = 300  # guessing compares each with every other
_LABEL_LANGUAGES = ("en", "", "nl", "de", "fr", "es")  # those that guessing knows
# The canvases give the images, and no other record can be named by a pair.
_NOT_FROM_PAIRS = ("id", "slug", "former_ids", "media", "part_of", "parts", "linked_art")
_ADDRESSES = ("web_pages", "same_as", "iiif_manifest")
_BY_VALUE = ("dimensions", "description", "language")
_ONLY_MEASURES = lazy_pattern(r"\d(?:[\d\W]|x|[cm]m|inches|in)*")
_NEW_YEAR = lazy_pattern(r"^(\d{4})-01-01T00:00:00Z$")  # how a database stores a bare year
_PEOPLE = lazy_pattern(r"; ")
# A publisher is as often the library that made the scan, or a whole imprint, as a maker.
_PUBLISHER = lazy_pattern(r"publisher|uitgever|verlag|verleger|herausgeber|[ée]diteur|editor")
# These labels cover more than the key does: a coverage may be a period, or the scale of a map.
_UNSURE_LABELS = {
    "places": re.compile(r"(?i)^(?:dc\W)?(?:coverage|dekking|couverture|cobertura)$"),
    "techniques": re.compile(r"(?i)(?:type|genre)s? ?/|/ ?(?:type|genre)"),
}


class Pair(NamedTuple):
    """Holds all the values that a resource gives under one label."""

    label: Text
    values: list[Text]
    line: int

    @property
    def header(self) -> str:
        """The label in the language that is likeliest to be understood."""
        by_code = {tag.partition("-")[0]: words for tag, words in self.label.items()}
        known = (by_code[code] for code in _LABEL_LANGUAGES if code in by_code)
        return next(known, in_language(self.label, "")).rstrip(": ")[:200]

    @property
    def path(self) -> str:
        """The name by which problems speak of the pair."""
        return f"metadata/{self.header}"

    def located(self, value: Any) -> Located:
        """Return a value that came from this pair, for problems to name the pair."""
        return Located(value, self.line, self.path)


def keys_of_pairs(
    resource: Mapping, kind: str, file: SourceFile, notation: Notation
) -> dict[str, list[Located]]:
    """Return the values that a resource's pairs give for each key.

    A pair that is not understood is a note under its own label, unless it looks private.
    `licence` and `withholds_media` are no keys of a record, but speak of its media.
    """
    pairs = _pairs_of(resource)
    for pair in pairs[_MOST_PAIRS:]:
        file.leave_out(pair.path, pair.line)
    pairs = pairs[:_MOST_PAIRS]
    cells = [_cell(pair, notation.language) for pair in pairs]
    # The label is the title, so that a bare "Name" or "Object" is not taken for one.
    row = Row(resource.line, (*cells, "The title"))
    sheet = Sheet((*(pair.header for pair in pairs), "title"), resource.line, [row], [])
    context = ParseContext(file.name, notation)
    planned = plan_columns(sheet, Parsed(), "object", context, _OPTIONS)
    columns = [
        column
        for column in planned.columns
        if column.position < len(pairs) and _is_usable(column, pairs[column.position], kind)
    ]
    # The keys within a key, such as a date's start and end, must be read together.
    composed = {c.target.path[0] for c in columns if c.target.path[1:]} | {"draft"}
    together = [column for column in columns if column.target.path[0] in composed]
    keys, assembled = _assembled(together, sheet, kind, context, file)

    for pair, guess in zip(pairs, planned.guessed.columns, strict=False):
        found: list[tuple[str, Any]] = []
        tried = ""
        for column in (one for one in planned.columns if one.position == guess.position):
            key = column.target.path[0]
            if column.is_flag and key == "media" and column.withholds(row.cells):
                keys["withholds_media"].append(pair.located(True))
            elif column.target.path == ("media", "rights"):
                found += (("licence", words) for words in column.values(row.cells))
            elif column in columns and key not in composed and not _gives_way(column, columns):
                found += _keyed_values(column, pair, kind, file, notation.language)
                tried = key
        if not found and guess.position not in assembled:
            if not tried:
                found = _not_understood(pair, guess, file, notation.language)
            elif tried != "makers":  # "unknown" is no loss
                file.leave_out(pair.path, pair.line, private=tried == "provenance")
        for key, value in found:
            if key == "licence" or key in STRUCTS[kind].fields:
                keys[key].append(pair.located(value))
            else:
                file.leave_out(pair.path, pair.line)
    return keys


def _assembled(
    columns: list[Column], sheet: Sheet, kind: str, context: ParseContext, file: SourceFile
) -> tuple[dict[str, list[Located]], set[int]]:
    """Read columns as a table's row is read. Also return the positions of those that were."""
    [row] = sheet.rows
    record = keyed(row.line)
    Assembler(columns, (), kind, file.name, True).add(row, record, context, lambda all: all[0])
    keys: dict[str, list[Located]] = defaultdict(list)
    for key, raw in record.items():
        for value, location in each(raw, record.location_of(key)):
            keys[key].append(Located(value, location.line, f"metadata/{location.field}"))
    positions = {column.position for column in columns if not column.is_fallback}
    for problem in context.problems:
        if problem.code == "withheld-maker":
            file.leave_out(f"metadata/{problem.field}", problem.line, private=True)
        elif problem.field in sheet.header:
            positions.discard(sheet.header.index(problem.field))
    return keys, positions


def _gives_way(column: Column, columns: list[Column]) -> bool:
    """Tell whether a column is a fallback for a key that a surer one fills."""
    rivals = [other for other in columns if other.target.path[0] == column.target.path[0]]
    return column.is_fallback and column is not min(rivals, key=lambda one: one.is_fallback)


def _pairs_of(resource: Mapping) -> list[Pair]:
    pairs: dict[tuple[str, ...], Pair] = {}
    for one in resources(resource, "metadata"):
        label = one_line(joined(texts(one.get("label")), ", "))
        values = [text for text in texts(one.get("value")) if NULLS.isdisjoint(text.values())]
        values = [{tag: _NEW_YEAR.sub(r"\1", w) for tag, w in text.items()} for text in values]
        if values:
            pairs.setdefault(tuple(label.values()), Pair(label, [], one.line)).values.extend(values)
    return list(pairs.values())


def _cell(pair: Pair, language: str) -> str:
    return "|".join(markup.cell_line(in_language(text, language)) for text in pair.values)


def _is_usable(column: Column, pair: Pair, kind: str) -> bool:
    key = column.target.path[0]
    if key in _NOT_FROM_PAIRS or key not in STRUCTS[kind].fields:
        return False
    if key == "notes" or (key == "collections" and "<a " in str(pair.values)):
        return False  # as a note under its own label, with its link
    return not (key == "makers" and any(_PUBLISHER.fullmatch(role) for _, role in column.fixed))


def _keyed_values(
    column: Column, pair: Pair, kind: str, file: SourceFile, language: str
) -> list[tuple[str, Any]]:
    """Return what a pair gives, each value with its key. One label may cover several kinds."""
    key = column.target.path[0]
    values = _values(column, pair, kind, file, language)
    found: list[tuple[str, Any]] = []
    for value in values:
        words = in_language(value, language) if key in _BY_VALUE and type(value) is dict else value
        if key == "same_as":  # a library's permalink is that of its scan, or of its record
            found.append(("web_pages", value))
        elif key == "dimensions" and TESTS["media type"](words):
            file.leave_out(pair.path, pair.line)
        elif key == "dimensions" and len(values) > 1 and not is_measure(words):
            found.append(("notes", _note(pair, {"": words})))
        elif key == "description" and _ONLY_MEASURES.fullmatch(words) and kind == "object":
            found.append(("dimensions", words) if is_measure(words) else (key, value))
        elif key in _UNSURE_LABELS and _UNSURE_LABELS[key].search(pair.header):
            text = value["name"] if type(value) is dict else {"": value}
            found.append(("notes", _note(pair, text)))
        elif key == "language":
            found.append((key, words))
        else:
            found.append((key, value))
    return found


def _values(column: Column, pair: Pair, kind: str, file: SourceFile, language: str) -> list[Any]:
    """Return what a pair gives for a key, with its translations."""
    key = column.target.path[0]
    fixed = {target.path[-1]: words for target, words in column.fixed}
    values: list[Any] = []
    for text in pair.values:
        if key == "makers":
            makers, has_source = makers_in(text, language, fixed)
            values += makers
            if has_source:
                file.leave_out(pair.path, pair.line, private=True)
            continue
        alone = column._replace(position=0)
        parts = {tag: alone.values((words,)) for tag, words in text.items()}
        main = alone.values((in_language(text, language),))
        for index, words in enumerate(main):
            value: Any = words
            if key not in _ADDRESSES and takes_language((key,), kind):
                value = {
                    column.target.language or tag: all[index]
                    for tag, all in parts.items()
                    if len(all) == len(main)
                }
                if key == "date":
                    value = {"text": value}
                elif isinstance(STRUCTS[kind].fields[key].value, Reference):
                    value = {"name": value, **fixed}
            if words:
                values.append(value)
    return values


def _credits_institution(guess: Guess) -> bool:
    """Tell "Digitised by" a library from the same words before the name of one of its staff."""
    is_by = guess.words.has("by") and not guess.meaning and not surely_private(guess)
    return is_by and guess.sample.mostly(is_institution)


def _not_understood(
    pair: Pair, guess: Guess, file: SourceFile, language: str
) -> list[tuple[str, Any]]:
    links = [link_in(in_language(text, "")) for text in pair.values]
    if guess.reason == RECORD_KEEPING and all(
        is_address(a) and not is_working_link(a) for a in links
    ):
        return [("web_pages", link) for link in links]  # as under "Catalogue record"
    if (guess.status == "private" and not _credits_institution(guess)) or guess.doubt == "flag":
        file.leave_out(pair.path, pair.line, private=True)
        return []
    is_of_system = guess.status == "ignored" or pair.header.startswith("_")
    if is_of_system or guess.meaning in ("flag", "image", "iiif"):
        file.leave_out(pair.path, pair.line)
        return []
    found: list[tuple[str, Any]] = []
    for text in pair.values:
        words = in_language(text, "")
        if is_address(markup.cell_line(words).strip()):
            found.append(("web_pages", link_in(words)))
        elif any(map(_role_before, _PEOPLE.split(markup.cell_line(words)))):
            found += _people_by_role(pair, text, file, language)
        else:
            found.append(("notes", _note(pair, text)))
    return found


def _people_by_role(
    pair: Pair, text: Text, file: SourceFile, language: str
) -> list[tuple[str, Any]]:
    """Sort a list such as "Author: A; Sitter: B; Seller: C" into makers, notes and secrets."""
    found: list[tuple[str, Any]] = []
    is_after_source = False  # a further name may have the same role
    for part in _PEOPLE.split(markup.cell_line(in_language(text, language))):
        roles = _role_before(part)
        if any(map(is_role_of_source, roles)) or (is_after_source and ":" not in part):
            file.leave_out(pair.path, pair.line, private=True)
            is_after_source = True
            continue
        is_after_source = False
        if roles and not any(map(is_role_of_other, roles)):
            found += (("makers", maker) for maker in makers_in({"": part}, language, {})[0])
        else:
            found.append(("notes", _note(pair, {"": part})))
    return found


def _role_before(words: str) -> tuple[str, ...]:
    role, colon, _ = words.partition(": ")
    return roles_in(role) if colon else ()


def _note(pair: Pair, text: Text) -> dict[str, Any]:
    label = {tag: name.rstrip(": ") for tag, name in pair.label.items()}
    return {"label": label or None, "text": text}
