"""Declares the keys of an enrichment. What is missing or malformed is left for the shapes."""

import re
import unicodedata
from datetime import UTC, datetime
from typing import Any

from predella.dates import is_edtf
from predella.model import annotations, iris
from predella.model.nodes import Node
from predella.model.records import ITEMS, wanted
from predella.model.rights import read_licence
from predella.problems import error, nearest, quoted
from predella.project.settings import in_language
from predella.read.context import RecordBuilder
from predella.read.fields import objects
from predella.read.fields.common import IDENTITY
from predella.read.fields.declaration import Field, Parsed, Struct
from predella.read.fields.values import PLAIN, TEXT, URI, Choice
from predella.read.tree import SourceLocation

_UNSHOWN = ("id", "slug", "former_ids", "draft", "linked_art", "intangible", "notices")
TARGET_KEYS = tuple(field.key for field in objects.FIELDS if field.key not in _UNSHOWN)
# The names that the Colonial Collections platform has for the same fields.
_SCOPES = {
    "name": "title",
    "creator": "makers",
    "dateCreated": "date",
    "locationCreated": "made_in",
    "literature": "bibliography",  # its anchor on the page
}


def _named_uri(name: str, example: str) -> Struct:
    fields: list[Field[Any]] = [
        Field("uri", URI, "Its identifier.", '"https://example.org/1"'),
        Field("name", TEXT, "What visitors see.", example),
    ]
    return Struct(name, fields, short=lambda text: "uri" if iris.looks_like_iri(text) else "name")


FIELDS: list[Field[Any]] = [
    *(field for field in IDENTITY if field.key != "former_ids"),
    Field(
        "about",
        PLAIN,
        "An object's id or URI, and after `#` the key of the field, if it is about one.",
        "RV-360-1#title",
        required=True,
        linked_art="`target`",
    ),
    Field("text", PLAIN, "A text. It is shown as typed, never as markup.", "This is a kendi."),
    Field("reference", _named_uri("a linked term", "earthenware"), "Or a URI.", "aat:300011176"),
    Field("date", PLAIN, "Or a date in EDTF.", "1901?"),
    Field("language", PLAIN, "Of a text.", "en-gb"),
    Field("direction", Choice(("ltr", "rtl", "auto")), "Of a text. Its letters tell.", "rtl"),
    Field("format", PLAIN, "The media type of a text. `text/plain` if absent.", "text/plain"),
    Field("source", PLAIN, "What it rests on.", "See the 1883 register.", many=True),
    Field(
        "creator",
        _named_uri("a contributor", "A. Visitor"),
        "A URI for who wrote it. Required.",
        '"https://example.org/people/1"',
    ),
    Field("created", PLAIN, "When, in UTC unless it says. Required.", "2023-08-10T12:17:28"),
    Field("license", PLAIN, "A Creative Commons licence. Required.", "CC-BY-4.0"),
]


def write_enrichment(parsed: Parsed, builder: RecordBuilder) -> None:
    """Write an enrichment as a Web Annotation."""
    document = builder.document
    given = [key for key in ("text", "reference", "date") if key in parsed]
    for key in given[1:]:
        message = f"an enrichment gives one thing, and this has both {given[0]} and {key}"
        builder.report(
            error("conflict", message, "make an enrichment of each"), parsed.location_of(key)
        )
    if given:
        motives = {"text": "commenting", "reference": "linking", "date": "describing"}
        document["motivation"] = motives[given[0]]
        document["body"] = _body(given[0], parsed, builder)
    if "about" in parsed:
        document["target"] = _target(*parsed["about"][0], builder)
    if "creator" in parsed:
        document["creator"] = _entity(parsed.first("creator"), "name", builder)
    if "created" in parsed:
        document["created"] = _in_utc(parsed.first("created"))
    if "license" in parsed:
        licence = read_licence(parsed.first("license"))
        unknown = iris.clean("urn:unknown:" + parsed.first("license"))
        document["rights"] = licence.uri if licence else unknown
    if "source" in parsed:
        document[annotations.SOURCES] = parsed.all("source")
    lines = {key: found[0][1].line for key, found in parsed.items()}
    builder.mark(document, SourceLocation(builder.record.first_line), lines)


def _body(key: str, parsed: Parsed, builder: RecordBuilder) -> Node:
    value, location = parsed[key][0]
    if key == "reference":
        return _entity(value, "label", builder)
    body = {"type": "TextualBody", "value": value, "format": parsed.first("format", "text/plain")}
    if key == "date":
        if not is_edtf(value):
            hint = "write a date that exists, as in 1901, 1901-03-25, 1901? or 1900/1905"
            builder.report(
                error("bad-date", f"{quoted(value)} is not an EDTF date", hint), location
            )
        return body | {"conformsTo": annotations.EDTF}
    if "language" in parsed:
        body["language"] = parsed.first("language").lower().replace("_", "-")
    return body | {"textDirection": parsed.first("direction") or _direction(value)}


def _direction(text: str) -> str:
    kinds = (kind for kind in map(unicodedata.bidirectional, text) if kind in ("L", "R", "AL"))
    return "ltr" if next(kinds, "L") == "L" else "rtl"


def _entity(parsed: Parsed, name_key: str, builder: RecordBuilder) -> Node:
    node: Node = {"id": parsed.first("uri")} if "uri" in parsed else {}
    if "name" in parsed:
        node[name_key] = in_language(parsed.first("name"), builder.project.language)
    return node


def _in_utc(text: str) -> str:
    """Return a time in UTC, or the text as typed if it is no time."""
    try:
        if re.match(r"\d{4}-\d\d-\d\d", text):
            time = datetime.fromisoformat(text)
            time = time.astimezone(UTC) if time.tzinfo else time
            return time.replace(tzinfo=None, microsecond=0).isoformat() + "Z"
    except (ValueError, OverflowError):
        pass
    return text


def _target(about: str, location: SourceLocation, builder: RecordBuilder) -> Node:
    """Return a reference to the object that `about` names, with the anchor of the field."""
    id, _, fragment = about.rpartition("#") if "#" in about else (about, "", "")
    key = _SCOPES.get(fragment) or annotations.key_of(fragment.lower())
    if key + "s" in TARGET_KEYS:
        key += "s"
    key = key.replace("date_created", "date")
    if key and key not in TARGET_KEYS:
        meant = nearest(key, TARGET_KEYS)
        hint = f'did you mean "#{annotations.anchor_of(meant)}"?' if meant else ""
        message = f"an object has no field {quoted(fragment)}"
        hint = hint or "write a key such as #title; if the # is part of the id, end with another #"
        builder.report(error("unknown-key", message, hint), location)
    node = wanted("id", ITEMS, id.strip(), "HumanMadeObject")
    node["fragment"] = annotations.anchor_of(key) if key in TARGET_KEYS else ""
    return builder.mark(node, location)
