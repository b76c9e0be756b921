"""Choose the date of a text that may name several events: "1947, published 1960"."""

from predella.dates.faults import NotADate
from predella.dates.model import DateOrder, Period
from predella.dates.prose.asides import without_asides
from predella.dates.prose.clauses import names_event, parse_clause
from predella.dates.prose.cursor import Cursor
from predella.dates.prose.periods import covering, period_of
from predella.dates.prose.senses import Sense
from predella.dates.prose.tokens import Token, tokenise
from predella.problems import Fault


def read_prose(text: str, order: DateOrder | None) -> tuple[Period | None, Fault | None]:
    """The period (None if the text says that there is no date), and any doubt about it.

    The earliest event dates the object. Further dates that name no event, and the date of
    completion, widen it. Raises NotADate or WrongDate.
    """
    tokens = without_asides(tokenise(text))
    if all(map(_says_nothing, tokens)):
        return None, None
    cursor = Cursor(tokens)
    period, doubt = period_of(parse_clause(cursor), order)
    while not cursor.done:
        cursor.skip(Sense.SEMICOLON, Sense.COMMA)
        if cursor.done:
            break
        start, named = cursor.index, names_event(cursor)
        try:
            clause = parse_clause(cursor)
            other, fault = period_of(clause, order)
        except NotADate:
            if not named:
                raise
            cursor.index = start  # "printed later" does not change when it was made
            _skip_event(cursor)
            continue
        if clause.completes and period.first and other.last:
            period, doubt = covering([period, other._replace(first=period.first)]), doubt or fault
        elif not named:
            period, doubt = covering([period, other]), doubt or fault
        elif other.last and period.first and other.last < period.first:
            period, doubt = other, fault
    return period, doubt


def _says_nothing(token: Token) -> bool:
    return token.means(Sense.NO_DATE, Sense.HYPHEN) or token.text in ("?", "0000-00-00")


def _skip_event(cursor: Cursor) -> None:
    while not cursor.sees(Sense.SEMICOLON):
        comma = cursor.sees(Sense.COMMA)
        cursor.index += 1
        if comma and names_event(cursor):
            return
