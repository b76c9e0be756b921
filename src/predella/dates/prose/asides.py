"""Clear away what stands beside a date: brackets, and the same date in another calendar."""

from predella.dates.faults import NotADate
from predella.dates.prose.senses import Sense
from predella.dates.prose.tokens import Token

EVENTS = (Sense.EVENT, Sense.COMPLETION, Sense.AFTERMATH)

_NUMBERS = (Sense.NUMBER, Sense.ORDINAL, Sense.ROMAN)
_SEMICOLON = Token(";", {Sense.SEMICOLON: 0})
_OTHER_CALENDAR = "add the date in the common era: A.H. 621/A.D. 1224"


def without_asides(tokens: list[Token]) -> list[Token]:
    """Return the tokens less the remarks that are no part of the date."""
    kept: list[Token] = []
    events: list[Token] = []
    runs = _runs(tokens)
    for run, bracketed in runs:
        if _has(run, Sense.OTHER_CALENDAR):
            if bracketed and _has(run, *_NUMBERS) and not _has(run, Sense.CE):
                continue
            # Unless marked or set apart, the 1181 of "A.H. 1180/1181" is no year of ours.
            if not (_has(tokens, Sense.CE) or (len(runs) > 1 and not bracketed)):
                raise NotADate(_OTHER_CALENDAR)
            run = _without_other_year(run)
            if _has(run, Sense.NUMBER) and not _has(tokens, Sense.CE):
                raise NotADate(_OTHER_CALENDAR)
        if bracketed and _has(kept, Sense.NUMBER) and _has(run, *EVENTS):
            events += [_SEMICOLON, *run]
        else:
            kept += run
    if _has(tokens, Sense.OTHER_CALENDAR) and not _has(kept, *_NUMBERS, Sense.DIGITS_DATE):
        raise NotADate(_OTHER_CALENDAR)
    return kept + events


def _has(tokens: list[Token], *senses: Sense) -> bool:
    return any(token.means(*senses) for token in tokens)


def _runs(tokens: list[Token]) -> list[tuple[list[Token], bool]]:
    """The tokens cut at every bracket, each run with whether a bracket opened it."""
    runs: list[tuple[list[Token], bool]] = [([], False)]
    for token in tokens:
        if token.means(Sense.OPEN_BRACKET, Sense.CLOSE_BRACKET):
            runs.append(([], token.means(Sense.OPEN_BRACKET)))
        else:
            runs[-1][0].append(token)
    return [run for run in runs if run[0]]


def _without_other_year(run: list[Token]) -> list[Token]:
    """Cut out "A.H. 621–22" or "621 AH", with the slash or comma that ties it to the rest."""
    at = next(index for index, token in enumerate(run) if token.means(Sense.OTHER_CALENDAR))
    start, end = at, at + 1
    if _has(run[end : end + 1], Sense.NUMBER):
        while _has(run[end : end + 1], Sense.NUMBER, Sense.HYPHEN):
            end += 1
    else:
        while start and run[start - 1].means(Sense.NUMBER, Sense.HYPHEN):
            start -= 1
    if end - start == 1:
        raise NotADate(_OTHER_CALENDAR)
    if _has(run[end : end + 1], Sense.SLASH, Sense.COMMA):
        end += 1
    elif start and run[start - 1].means(Sense.SLASH, Sense.COMMA):
        start -= 1
    return run[:start] + run[end:]
