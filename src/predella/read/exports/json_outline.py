"""A JSON file is told to be Linked Art or an export by its start, where that is enough."""

import json
from typing import Any, NamedTuple

from xxhash import xxh3_128_digest

from predella.model.records import KIND_OF_TYPE
from predella.patterns import lazy_pattern
from predella.problems import Unreadable
from predella.problems.reporting import has_signs_of_linked_art
from predella.read.decoding import decode
from predella.read.exports.json_records import records_in
from predella.read.exports.series import series_word
from predella.read.exports.shipped import RECORDS_TRIED, mapping_for
from predella.read.readers.interface import SourceFile
from predella.read.sheets.limits import unpacked_bytes

MAX_JSON_MB = 200  # a file is held in memory whole, at about ten times its size
_MOST_REMEMBERED = 200_000
_START = lazy_pattern(r'\s*(?:\[\s*)*\{\s*"')
_KEY = lazy_pattern(r'"([^"\n]{1,200})"\s*:')
_TYPE = lazy_pattern(r'"@?type"\s*:\s*"(\w+)"')
_TYPES = frozenset((*KIND_OF_TYPE, "Actor", "InformationObject"))
_BARE_KEYS = frozenset(("@context", "@graph", "id", "@id", "type", "@type", "label"))


class JsonOutline(NamedTuple):
    """What a JSON export holds, as far as that tells which other files it belongs with."""

    system: str = ""  # the name of its shipped mapping
    is_one_record: bool = False


_outlines: dict[bytes, JsonOutline | None] = {}  # each reader of JSON asks, and each rebuild


def json_text(file: SourceFile) -> str:
    """Return the text of a JSON export, which may be gzipped."""
    file.data = unpacked_bytes(file.data)
    if len(file.data) > MAX_JSON_MB * 1_000_000:
        message = f"this JSON export is larger than {MAX_JSON_MB} MB"
        raise Unreadable("too-large", message, "split it into several files")
    return file.text()


def outline_of(file: SourceFile) -> JsonOutline | None:
    """Return the outline of an export, or None if the file is Linked Art or no JSON at all."""
    data = unpacked_bytes(file.data)
    if not _START.match(data[:2000].translate(None, b"\0\xef\xbb\xbf\xfe\xff").decode("latin-1")):
        return None
    key = xxh3_128_digest(data) + file.kind.encode()
    if key not in _outlines:
        if len(_outlines) >= _MOST_REMEMBERED:
            _outlines.clear()
        _outlines[key] = _outline(data, file.options.encoding, file.kind)
    return _outlines[key]


def _outline(data: bytes, encoding: str | None, kind: str) -> JsonOutline | None:
    if has_signs_of_linked_art(data):
        return None
    if len(data) > MAX_JSON_MB * 1_000_000:
        return JsonOutline()
    text = decode(data, encoding)[0]
    if has_signs_of_linked_art(text[:100_000].encode("ascii", "ignore")):  # as in UTF-16
        return None
    text = text.strip()
    try:
        value, end = json.JSONDecoder(parse_int=str, strict=False).raw_decode(text)
        has_context = _has_context(value)
        records = records_in(value)
    except (ValueError, RecursionError):
        is_bare = _BARE_KEYS.issuperset(_KEY.findall(text[:10_000]))
        types = _TYPE.findall(text[:10_000])
        return None if is_bare or (types and _TYPES.issuperset(types)) else JsonOutline()
    shipped = mapping_for(records[:RECORDS_TRIED])
    if not shipped and (not records or any(map(_is_linked_art, records[:RECORDS_TRIED]))):
        return None
    if not shipped and has_context and kind != "object":
        return None
    is_alone = isinstance(value, dict) and end == len(text) and len(records) == 1
    return JsonOutline(shipped.name if shipped else "", is_alone)


def _has_context(value: Any) -> bool:
    first = value[0] if isinstance(value, list) else value
    return isinstance(first, dict) and "@context" in first


def _is_linked_art(record: dict[str, Any]) -> bool:
    """Tell whether a record has one of Linked Art's types, or nothing that an export would."""
    if "#vocabulary" in record:
        return False
    type = record.get("type", record.get("@type"))
    is_typed = isinstance(type, str) and type in _TYPES and "title" not in record
    return is_typed or _BARE_KEYS.issuperset(record)


def series_of(file: SourceFile) -> str:
    """Return the word that an export shares with the other files of its table, if it has any."""
    outline = outline_of(file)
    if not outline:
        return ""
    return series_word(file.name, outline.system or ("json" if outline.is_one_record else ""))
