"""Declares the key that says whether visitors can see an object."""

from typing import Any

from predella.model import nodes
from predella.model.nodes import add
from predella.model.vocabulary import ACCESS_STATEMENT, ON_VIEW_WORDS
from predella.problems import quoted, warning
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields.declaration import Field, LocatedValues, ValueType
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.values import PLAIN, read_flag
from predella.read.tree import SourceLocation

# Model-made, in the five languages.
_SHOWN = """on view, onview, on display, displayed, on show, on exhibit, exhibited, te zien,
    op zaal, tentoongesteld, ausgestellt, zu sehen, in der ausstellung, exposé, exposée, en salle,
    expuesto, expuesta, en exposición, en exhibición, en sala"""
_PUT_AWAY = """off view, off display, in storage, in store, storage, in depot, im depot, depot,
    magazin, en réserve, en reserva, en almacén"""
_PHRASES = {
    phrase.strip(): is_shown
    for phrases, is_shown in ((_SHOWN, True), (_PUT_AWAY, False))
    for phrase in phrases.split(",")
}
_NEGATIONS = frozenset(("not", "niet", "nicht", "non", "pas", "no"))
_PADDING = frozenset(("currently", "now", "nu", "momenteel", "derzeit", "zurzeit", "está"))
_PADDING |= {"actuellement", "actualmente"}


def read_on_view(text: str) -> bool | None:
    """Return whether a flag or a phrase says that an object is on view, or None if neither."""
    flag = read_flag(text)
    if flag is not None:
        return flag
    words = text.casefold().replace("_", " ").replace("-", " ").rstrip(".").split()
    phrase = " ".join(word for word in words if word not in _NEGATIONS and word not in _PADDING)
    is_shown = _PHRASES.get(phrase)
    if _NEGATIONS.isdisjoint(words):
        return is_shown
    return False if is_shown else None


class OnView(ValueType[bool]):
    """Parses a flag or a phrase. Other text may be a storage place, so it is left out."""

    name = "`true` or `false`, or words such as `not on view`"

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> bool | None:
        text = PLAIN.parse(raw, location, context)
        is_shown = read_on_view(text) if text else None
        if text and is_shown is None:
            message = f"{quoted(text)} does not say whether it is on view, and was left out"
            hint = "write yes or no; a gallery's name goes in current_location"
            context.report(warning("left-out", message, hint), location)
        return is_shown


def _write_on_view(builder: RecordBuilder, found: LocatedValues[bool]) -> None:
    is_shown, location = found[0]
    statement = nodes.statement(ON_VIEW_WORDS[is_shown], ACCESS_STATEMENT, "en")
    add(builder.document, "referred_to_by", builder.mark(statement, location))


ON_VIEW = Field(
    "on_view",
    OnView(),
    "Whether visitors can see it now.",
    "true",
    linked_art="`referred_to_by`, as access statement",
    write=_write_on_view,
    fact=FactSpec("Display", page=560, shown_as="term", facet="on_view", facet_order=80, column=50),
)
