"""Dates."""

from typing import Any

from predella.dates import DateSpan, read_date, read_years
from predella.model import nodes
from predella.model.nodes import Node, add
from predella.project import Text, in_language
from predella.read.fields.declaration import Field, Found, Struct, Value
from predella.read.fields.values import FLAG, PLAIN, TEXT
from predella.read.fields.writers import Writer, activity, statement_nodes
from predella.read.reading import Draft, Reading
from predella.read.tree import Mapping, Spot
from predella.vocabulary import CIRCA, DISPLAY_NAME, POSSIBLY, SOURCE


class Date(Value[Node]):
    """Gives a TimeSpan that always keeps the author's words."""

    name = "date"
    struct = Struct(
        "a date",
        [
            Field("text", TEXT, "What visitors see.", "Ming dynasty"),
            Field("start", PLAIN, "The earliest date, where the text does not give it.", "1368"),
            Field("end", PLAIN, "The latest date.", "1644"),
            Field("approximate", FLAG, "Marks the date as approximate.", "true"),
        ],
    )

    def parse(self, raw: Any, spot: Spot, reading: Reading) -> Node | None:
        if type(raw) is not Mapping or raw.keys().isdisjoint(self.struct.fields):
            text = TEXT.parse(raw, spot, reading)
            return _timespan(text, _read(text, spot, reading)) if text else None
        parsed = self.struct.parse(raw, spot, reading)
        assert parsed is not None
        text, span = parsed.first("text", {}), None
        start, end = parsed.first("start", ""), parsed.first("end", "")
        if start or end:
            span, fault = read_years(start, end)
            if fault and fault.severity == "error" and _says_when(text, reading):
                message = f"{fault.message}; the date's text was used instead"
                fault = fault._replace(severity="warning", message=message)
            reading.report(fault, parsed.spot("start" if start else "end"))
        if span and text:  # the years are exact where the words are not: "ca. 1850"
            worded = read_date(_first(text, reading), reading.notation.dates).span
            if worded:
                span = span._replace(approximate=worded.approximate, uncertain=worded.uncertain)
        elif text:
            span = _read(text, parsed.spot("text"), reading)
        elif not span and (start or end):
            text = {"": "–".join(dict.fromkeys(filter(None, (start, end))))}
        if span and parsed.first("approximate"):
            span = span._replace(approximate=True)
        return _timespan(text, span) if text or span else None


def _first(text: Text, reading: Reading) -> str:
    return in_language(text, reading.notation.language)


def _says_when(text: Text, reading: Reading) -> bool:
    return bool(text and read_date(_first(text, reading), reading.notation.dates).span)


def _read(text: Text, spot: Spot, reading: Reading) -> DateSpan | None:
    span, fault = read_date(_first(text, reading), reading.notation.dates)
    reading.report(fault, spot)
    return span


def _timespan(text: Text, span: DateSpan | None) -> Node:
    node: Node = {"type": "TimeSpan"}
    add(node, "identified_by", *(nodes.name(w, DISPLAY_NAME, tag) for tag, w in text.items()))
    if span:
        if span.approximate:
            add(node, "classified_as", CIRCA)
        if span.uncertain:
            add(node, "classified_as", POSSIBLY)
        if span.begin:
            node["begin_of_the_begin"] = span.begin
        if span.end:
            node["end_of_the_end"] = span.end
    return node


class SourcedDate(Date):
    """One of several opinions on when something was made."""

    struct = Struct(
        "a date",
        [*Date.struct.fields.values(), Field("source", TEXT, "Who says so.", "The 1883 register")],
    )

    def parse(self, raw: Any, spot: Spot, reading: Reading) -> Node | None:
        node = super().parse(raw, spot, reading)
        if node and type(raw) is Mapping and raw.get("source"):
            node[_SOURCE] = TEXT.parse(raw["source"], raw.spot("source", spot), reading)
        return node


_SOURCE = "source"  # until the writer moves it, as a time span can have no statements
DATE, SOURCED_DATE = Date(), SourcedDate()


def date_of(key: str, type: str) -> Writer[Node]:
    """An activity has one time span, so several dates are each that of a part."""

    def write(draft: Draft, found: Found[Node]) -> None:
        holder = activity(draft, key, type)
        for span, spot in found:
            sources = statement_nodes(span.pop(_SOURCE, None) or {}, SOURCE, spot, draft)
            part: Node = {"type": type} if sources or found[1:] else holder
            part["timespan"] = draft.mark(span, spot)
            add(part, "referred_to_by", *sources)
            if part is not holder:
                add(holder, "part", part)

    return write
