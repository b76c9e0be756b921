"""Reads the keys that describe a maker, and not their part in the object, as a profile."""

import re

from predella.dates import instant_key, read_date
from predella.dates.model import LAST_YEAR
from predella.makers import WrittenMaker, has_qualifier, is_anonymous
from predella.makers.anonymity import says_nothing
from predella.makers.lives import Biography, read_biography
from predella.makers.profiles import Profile
from predella.model import iris
from predella.patterns import lazy_pattern
from predella.problems import quoted, warning
from predella.read.context import RecordBuilder
from predella.read.fields.declaration import Field, Parsed
from predella.read.fields.values import PLAIN

PROFILE_FIELDS = (
    Field("first_name", PLAIN, "With `last_name`, it stands in for `name`.", "Anna"),
    Field("last_name", PLAIN, "Their family name.", "de Wit"),
    Field("sort_name", PLAIN, "The name as it is filed.", '"Wit, Anna de"'),
    Field(
        "biography",
        PLAIN,
        "A line that gives the dates and the nationality, where their own keys do not.",
        '"Dutch, 1821–1890"',
    ),
    Field("birth_date", PLAIN, "When they were born, or a group was founded.", "1821"),
    Field("birth_place", PLAIN, "Where that was.", "Leiden"),
    Field("death_date", PLAIN, "When they died, or a group ended.", "1890"),
    Field("death_place", PLAIN, "Where they died.", "Delft"),
    Field("nationalities", PLAIN, "Their nationalities.", "[Dutch]", many=True),
    Field(
        "same_as",
        PLAIN,
        "Their URIs in authority files such as ULAN, Wikidata and VIAF.",
        '["https://example.org/people/1"]',
        many=True,
    ),
)
PROFILE_KEYS = frozenset(field.key for field in PROFILE_FIELDS)

_YEAR_CELL = lazy_pattern(r"(-?\d{1,4})(?:\.0+)?")
_PLACEHOLDER = lazy_pattern(r"-?(?:0+|9{4})(?:\.0+|[-/. ].*)?|\d\d?[./-]\d\d?[./-](?:0000|9999)")
_STILL_ALIVE = ("present", "living", "alive", "heden", "heute")
_WIKIDATA_ID = lazy_pattern(r"Q[1-9]\d*")


def unbracketed(text: str) -> str:
    """Remove the brackets that some exports put around each value, as in "(1841)"."""
    is_whole = text[:1] + text[-1:] == "()" and text.count("(") == 1
    return text[1:-1].strip() if is_whole else text


def bare_year(text: str) -> int | None:
    """Return the year of a cell that holds only a number."""
    found = _YEAR_CELL.fullmatch(unbracketed(text))
    return int(found[1]) if found else None


def profile_of(keys: Parsed, written: WrittenMaker, builder: RecordBuilder) -> Profile | None:
    """Return what a maker's keys and cell say of them. A key counts for more than a biography."""
    if PROFILE_KEYS.isdisjoint(keys) and not (written.biography or written.filed_name):
        return None
    biography = _words(keys, "biography") or written.biography
    life = read_biography(biography)
    if written.biography and not life.has_dates and read_biography(written.biography).has_dates:
        biography = written.biography
        life = read_biography(biography)
    origins = [_read_nationality(unbracketed(text)) for text in keys.all("nationalities")]
    nationalities = tuple(name for origin in origins for name in origin.nationalities)
    country = next((origin.birth_place for origin in origins if origin.birth_place), "")
    birth = _date(keys, "birth_date", _readable(life.birth), builder)
    death = _date(keys, "death_date", _readable(life.death), builder)
    if birth and death and _is_reversed(birth, death):
        message = f"a death ({death}) is before the birth ({birth}); both dates were left out"
        key = next((key for key in ("death_date", "birth_date", "biography") if key in keys), None)
        if key:
            builder.report(
                warning("date-reversed", message, "correct one of them"), keys.location_of(key)
            )
        birth = death = ""
    sort_name = _words(keys, "sort_name")
    sort_name = "" if has_qualifier(sort_name) else sort_name
    profile = Profile(
        birth,
        death,
        _words(keys, "birth_place") or life.birth_place or country,
        _words(keys, "death_place") or life.death_place,
        tuple(dict.fromkeys(nationalities or life.nationalities)),
        "" if biography in (*life.nationalities, written.name) else biography,
        sort_name or written.filed_name,
        keys.first("first_name", ""),
        keys.first("last_name", ""),
        _authority_uris(keys, builder),
        tuple(dict.fromkeys(filter(None, (written.filed_name, sort_name)))),
    )
    return profile if any(profile) else None


def _words(keys: Parsed, key: str) -> str:
    text = " ".join(unbracketed(keys.first(key, "")).split())
    return "" if says_nothing(text) else text


def _read_nationality(text: str) -> Biography:
    """Read "French, born Russia". A word that is on no list is taken on the key's authority."""
    found = read_biography(text)
    if found.nationalities or not re.fullmatch(r"[^\d,;()?]+", text):
        return found
    words = text.casefold().split()
    is_doubtful = has_qualifier(text) or "or" in words or "unknown" in words
    if is_doubtful or found.birth_place or is_anonymous(text):
        return found
    return Biography(nationalities=(text,))


def _date(keys: Parsed, key: str, otherwise: str, builder: RecordBuilder) -> str:
    """Return a life date in a form that reads the same under the project's own settings."""
    text = _words(keys, key)
    if not text or _PLACEHOLDER.fullmatch(text) or text.casefold() in _STILL_ALIVE:
        return otherwise
    year = bare_year(text)
    if year is not None:
        if year > LAST_YEAR:
            return otherwise
        return f"AD {year}" if 0 < year < 100 else str(year)
    span, fault = read_date(text, builder.context.notation.dates)
    if otherwise and not span:
        return otherwise
    if fault and fault.severity == "error":
        fault = fault._replace(severity="warning", message=f"{fault.message}; it was left out")
    builder.report(fault, keys.location_of(key))
    if not span:
        return text if fault and fault.code == "date-unread" else ""
    if span.begin and span != read_date(text, builder.project.notation.dates).span:
        is_one_day = span.begin[:10] == (span.end or "")[:10]
        return span.begin[:10] if is_one_day else text
    return text


def _readable(date: str) -> str:
    span, fault = read_date(date)
    return date if span and not fault else ""


def _is_reversed(birth: str, death: str) -> bool:
    first, last = read_date(birth).span, read_date(death).span
    if not (first and last and first.begin and last.end):
        return False
    return instant_key(last.end) < instant_key(first.begin)


def _authority_uris(keys: Parsed, builder: RecordBuilder) -> tuple[str, ...]:
    uris = []
    for written, location in keys.get("same_as", ()):
        text = f"wd:{written}" if _WIKIDATA_ID.fullmatch(written) else written
        uri = iris.clean(text) if iris.looks_like_iri(text) else None
        if uri:
            uris.append(uri)
        elif not says_nothing(text):
            message = f"{quoted(written)} is not a URI, so it was left out of the maker's record"
            hint = (
                "write it in full, or give the column a template such as https://viaf.org/viaf/{}"
            )
            builder.report(warning("maker-detail", message, hint), location)
    return tuple(dict.fromkeys(uris))
