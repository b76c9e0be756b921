"""Parse a clause: terms joined into ranges and alternatives, as in "1828–9 or c. 1836"."""

from typing import NamedTuple

from predella.dates.faults import NotADate
from predella.dates.prose.asides import EVENTS
from predella.dates.prose.cursor import Cursor
from predella.dates.prose.senses import Sense
from predella.dates.prose.terms import DateTerm, parse_term

_UNKNOWN_ENDS = (Sense.UNCERTAIN, Sense.NO_DATE, Sense.PRESENT)


class Clause(NamedTuple):
    """`joints[i]` stands between `terms[i]` and the next: TO, SLASH, OR or COMMA."""

    terms: list[DateTerm]
    joints: list[Sense]
    completes: bool


def parse_clause(cursor: Cursor) -> Clause:
    """Read up to a semicolon, the next named event, or the end."""
    until = _open_start(cursor)
    uncertain = completes = False
    while label := _label(cursor):
        uncertain |= label is Sense.UNCERTAIN
        completes |= label is Sense.COMPLETION
    between = cursor.take(Sense.BETWEEN) is not None
    until |= cursor.take(Sense.UNTIL) is not None
    terms = [parse_term(cursor, None)]
    joints: list[Sense] = []
    while joint := _joint(cursor, terms[-1], between and Sense.TO not in joints):
        joints.append(joint)
        terms.append(parse_term(cursor, terms[-1]))
    if between and not joints:
        raise NotADate
    terms[0].uncertain |= uncertain
    if until:
        terms[0].bound = Sense.BEFORE
    return Clause(terms, joints, completes)


def names_event(cursor: Cursor) -> bool:
    """Whether an event is named before the next comma or semicolon, and before any date."""
    ahead = 0
    while not cursor.sees(Sense.COMMA, Sense.SEMICOLON, Sense.NUMBER, Sense.OR, ahead=ahead):
        if cursor.sees(*EVENTS, ahead=ahead):
            return True
        ahead += 1
    return False


def _open_start(cursor: Cursor) -> bool:
    """As in "?–1850" and "unknown–1850"."""
    found = cursor.sees(Sense.UNCERTAIN, Sense.NO_DATE) and cursor.sees(Sense.UNTIL, ahead=1)
    cursor.index += 2 * found
    return found


def _label(cursor: Cursor) -> Sense | None:
    # "n.d. [c. 1850]", "Monday, 4 March 1901"
    if cursor.take(Sense.NO_DATE, Sense.FILLER):
        cursor.take(Sense.COMMA)
        return Sense.FILLER
    senses = Sense.UNCERTAIN, Sense.COMPLETION, Sense.EVENT
    # Joints in a label: "signed and dated", "publ. year: 1890".
    if cursor.sees(Sense.EVENT, ahead=1):
        cursor.take(Sense.AND)
    if cursor.peek(1).text == ":" and cursor.take(Sense.YEAR_WORD):
        return Sense.FILLER
    return next((sense for sense in senses if cursor.take(sense)), None)


def _joint(cursor: Cursor, term: DateTerm, between: bool) -> Sense | None:
    if cursor.take(Sense.SLASH):
        return Sense.SLASH
    if dash := cursor.take(Sense.UNTIL, Sense.TO):
        cursor.take(Sense.HYPHEN)  # "1850--1860"
        start = cursor.index
        cursor.skip(Sense.FILLER)
        unknown = cursor.take(*_UNKNOWN_ENDS)
        if cursor.sees(Sense.SEMICOLON, Sense.COMMA) and (unknown or not dash.text[0].isalpha()):
            term.closing_bound = Sense.AFTER
            return None
        cursor.index = start
        return Sense.TO
    start = cursor.index
    comma = cursor.take(Sense.COMMA)
    word = cursor.take(Sense.AND, Sense.OR)
    if word and word.means(Sense.OR):
        return Sense.OR
    # An unknown word straight after a date may be its era, whatever follows.
    event = names_event(cursor) if comma or word else cursor.sees(*EVENTS)
    if event or cursor.sees(Sense.SEMICOLON):
        if word and cursor.done:
            raise NotADate
        return None
    if (word and between) or (term.bound is Sense.AFTER and cursor.sees(Sense.BEFORE)):
        return Sense.TO
    if cursor.index == start:
        raise NotADate
    return Sense.COMMA if comma and not word else Sense.OR
