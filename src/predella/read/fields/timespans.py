"""Parses dates, and writes them as time spans."""

from typing import Any

from predella.dates import (
    DateParts,
    DateSpan,
    is_zero,
    read_date,
    read_parts,
    show_date,
    without_midnight,
)
from predella.model import nodes
from predella.model.nodes import Node, add
from predella.model.vocabulary import CIRCA, DISPLAY_NAME, POSSIBLY, SOURCE
from predella.project.settings import Text, in_language
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields.declaration import Field, LocatedValues, Struct, ValueType
from predella.read.fields.values import FLAG, PLAIN, TEXT
from predella.read.fields.writers import Writer, activity, statement_nodes
from predella.read.tree import Mapping, SourceLocation


class Date(ValueType[Node]):
    """Parses a date into a TimeSpan, which always keeps the author's words."""

    name = "date"
    struct = Struct(
        "a date",
        [
            Field("text", TEXT, "What visitors see.", "Ming dynasty"),
            Field("start", PLAIN, "The earliest date, where the text does not give it.", "1368"),
            Field("end", PLAIN, "The latest date.", "1644"),
            Field("year", PLAIN, "The year, where it has a column of its own.", "1901"),
            Field("month", PLAIN, "With `year`: a number or a name.", "3"),
            Field("day", PLAIN, "With `year` and `month`.", "25"),
            Field("qualifier", PLAIN, "A word such as `before`, `after` or `circa`.", "before"),
            Field("approximate", FLAG, "Marks the date as approximate.", "true"),
        ],
    )

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> Node | None:
        if type(raw) is not Mapping or raw.keys().isdisjoint(self.struct.fields):
            text = _cleaned(TEXT.parse(raw, location, context) or {})
            span, fault = read_date(_first(text, context), context.notation.dates)
            context.report(fault, location)
            return _timespan(text, span) if text else None
        parsed = self.struct.parse(raw, location, context)
        assert parsed is not None
        text = _cleaned(parsed.first("text", {}))
        others = (parsed.first(key, "") for key in DateParts._fields[1:])
        joined = read_parts(DateParts(_first(text, context), *others), context.notation.dates)
        for key, fault in joined.faults:
            context.report(fault, parsed.location_of(key) if key in parsed else location)
        if not text and joined.words:
            text = {"": joined.words}
        if joined.prefix:
            text = {tag: f"{joined.prefix} {show_date(words)}" for tag, words in text.items()}
        span = joined.span
        if span and parsed.first("approximate"):
            span = span._replace(approximate=True)
        node = _timespan(text, span) if text or span else None
        if node and not span and parsed.first("approximate"):
            add(node, "classified_as", CIRCA)
        return node


def _cleaned(text: Text) -> Text:
    """Remove what a database adds: the time of midnight, and 0 for no date."""
    return {tag: without_midnight(words) for tag, words in text.items() if not is_zero(words)}


def _first(text: Text, context: ParseContext) -> str:
    return in_language(text, context.notation.language) if text else ""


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
    """Parses a date that may name its source, as one of several opinions."""

    struct = Struct(
        "a date",
        [*Date.struct.fields.values(), Field("source", TEXT, "Who says so.", "The 1883 register")],
    )

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> Node | None:
        node = super().parse(raw, location, context)
        if node and type(raw) is Mapping and raw.get("source"):
            node[_SOURCE] = TEXT.parse(raw["source"], raw.location_of("source", location), context)
        return node


_SOURCE = "source"  # until the writer moves it, as a time span can have no statements
DATE, SOURCED_DATE = Date(), SourcedDate()


def date_of(key: str, type: str) -> Writer[Node]:
    """Return a writer of an activity's date. It has one time span, so several go to its parts."""

    def write(builder: RecordBuilder, found: LocatedValues[Node]) -> None:
        holder = activity(builder, key, type)
        for span, location in found:
            sources = statement_nodes(span.pop(_SOURCE, None) or {}, SOURCE, location, builder)
            part: Node = {"type": type} if sources or len(found) > 1 else holder
            part["timespan"] = builder.mark(span, location)
            add(part, "referred_to_by", *sources)
            if part is not holder:
                add(holder, "part", part)

    return write
