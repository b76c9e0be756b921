"""The dates of a LIDO record, which have words for display and bounds for searching."""

from predella.dates import DateOptions, DateParts, read_parts, show_span
from predella.model.vocabulary import DISPLAY_NAME
from predella.patterns import lazy_pattern
from predella.project.settings import Text
from predella.read.lido.parts import Part
from predella.read.lido.references import Keys
from predella.read.lido.words import by_language, first_of
from predella.read.tree import Located

_TIME = lazy_pattern(r"(?<=\d\d)[T ]\d\d:\d\d.*|(?:-00)+$")
_NO_BOUND = lazy_pattern(r"-?(?:0+|9999)(?:-.*)?")


def bound_of(text: str) -> str:
    """Return an earliest or a latest date without its time of day, and nothing for a filler."""
    return "" if _NO_BOUND.fullmatch(text) else _TIME.sub("", text)


def date_in(holder: Part, name: str) -> Located | None:
    """Return the date that a part has under this name, if it has one."""
    for part in holder.all(name):
        keys: Keys = {
            "text": by_language(part.all("displayDate")),
            "start": bound_of(part.first_text("date", "earliestDate")),
            "end": bound_of(part.first_text("date", "latestDate")),
        }
        if any(keys.values()):
            return part.locate({key: value for key, value in keys.items() if value})
    return None


def timespan_of(date: Located) -> Keys:
    """Return a date as Linked Art has it."""
    read = read_parts(_parts_of(date), DateOptions())
    node: Keys = {"type": "TimeSpan"}
    if read.words:
        name = {"type": "Name", "content": read.words, "classified_as": [DISPLAY_NAME]}
        node["identified_by"] = [name]
    if read.span and read.span.begin:
        node["begin_of_the_begin"] = read.span.begin
    if read.span and read.span.end:
        node["end_of_the_end"] = read.span.end
    return node if len(node) > 1 else {}


def date_in_words(date: Located) -> Text:
    """Return a date's own words for display, or else words for its bounds."""
    if "text" in date.value:
        return dict(date.value["text"])
    read = read_parts(_parts_of(date), DateOptions())
    words = read.words or (show_span(read.span.begin, read.span.end) if read.span else "")
    return {"": words} if words else {}


def _parts_of(date: Located) -> DateParts:
    said = date.value
    return DateParts(first_of(said.get("text", {})), said.get("start", ""), said.get("end", ""))
