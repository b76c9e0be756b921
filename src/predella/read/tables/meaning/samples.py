"""A bounded sample of each column's values, and what they look like."""

import heapq
import re
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from zlib import crc32

from predella.dates import DateOptions, read_date
from predella.makers.lives import has_life_span
from predella.makers.nationalities import is_nationality
from predella.media.formats import format_of
from predella.model import languages
from predella.patterns import lazy_pattern
from predella.read.sheets import Row
from predella.read.tables import cells
from predella.read.tables.answers import NO, YES, answer_in
from predella.read.tables.meaning.lexicon import LANGUAGE_NAMES
from predella.read.tables.meaning.words import fold

SAMPLED_ROWS = 200
_FEWEST_VALUES = 20  # where the sampled rows have fewer, the other rows are asked too
_MOST_VALUES = 60
_LONGEST_VALUE = 300
_FIRST_VALUE = lazy_pattern(r"\s*(?:\||;\s)\s*")
_IMAGE_ADDRESS = lazy_pattern(r"(?i)/full/|/(?:image|images|img|thumb\w*)/|=image")
_WORKING_ADDRESS = lazy_pattern(
    r"""(?ix)^https?://(?:localhost|10\.|192\.168\.|127\.|[^/.]+[:/]|[^/]*\.(?:local|lan|internal)\b)
    |intranet|sharepoint|drive\.google|docs\.google|dropbox|/admin\b|/edit\b|[?&](?:token|key|sig)="""
)
_MONEY = lazy_pattern(
    r"(?i)(?:[$€£¥]|eur|usd|gbp|chf)\s?\d[\d.,' ]*-?|\d[\d.,' ]*-?\s?(?:[$€£]|euros?|usd|gbp|chf)"
)
_EMAIL = lazy_pattern(r"[\w.+-]@[\w-]+\.\w")
_TIMESTAMP = lazy_pattern(r"\d[T ]\d{1,2}:\d\d")
_MIDNIGHT = lazy_pattern(r"[T ]0?0:00")
_RECENT_DAY = lazy_pattern(
    r"(?:199\d|20\d\d)[-/.]?\d\d[-/.]?\d\d(?!\d)|\d{1,2}[-/.]\w{1,3}[-/.](?:199\d|20\d\d|\d\d)(?!\d)"
    r"|(?:[^\W\d]{3,9}\.? \d\d?,?|\d\d?\.? (?:de )?[^\W\d]{3,10}\.?(?: de)?) (?:199\d|20\d\d)$"
)
_MEASURE = lazy_pattern(r"(?i)\d\s*(?:[x×]\s*\d|(?:[cm]?m|in|inch|inches|k?g)\b|[\"″])")
_SUPPORT = lazy_pattern(r"(?i)\b(?:on|with|and|op|met|auf|mit|und|sur|avec|et|sobre|con)\b|[.:(]")
_DATE_QUALIFIERS = (
    *("before", "after", "circa", "ca", "c", "about", "voor", "na", "rond", "vor", "nach", "um"),
    *("avant", "apres", "vers", "antes de", "despues de", "hacia"),
)
_CHANGE_OF_OWNER = lazy_pattern(
    r"""(?ix)\b(?:purchase|bought|sold|bequ|gift|given|acqui|aankoop|gekocht|schenk|legaat|ankauf
    |gekauft|erworben|vermächtnis|achat|achet|vente|vendu|legs|l[ée]gu[ée]|don\b|donn[ée]|saisi|compra
    |donaci|legado|adqui|collection|collectie|sammlung|colecci)"""
)
_GIVER = lazy_pattern(
    r"""(?x)\b(?:Mrs?|Ms|Miss|Frau|Herrn?|Fam|Mevr|Mevrouw|Mw|Dhr|Mme|Mlle|Sra?|Dña)\.?\ [A-Z]
    |(?i:\b(?:(?:gift|bequest|estate)\ (?:of|from)|(?:given|bought|purchased)\ (?:by|from)|donated
        |dono?r|spende|schenkung|geschenk|nachlass|schenking|gekregen|legaat|donat(?:eur|rice|ion)
        |(?:don|legs)\ (?:de|du|m|mme)|donaci[óo]n|donad[oa]|legado)\b)"""
)
_TAXON_AUTHOR = lazy_pattern(r"L\.$|\(L\.\)|Linnaeus, 17|\([^\d()]+, (?:1[789]|20)\d\d\)$")


class Sample:
    """The values that a guess about one column may look at."""

    def __init__(self, position: int, sampled: Sequence[Row], rows: Sequence[Row]) -> None:
        self._position, self._sampled, self._rows = position, sampled, rows

    @cached_property
    def by_row(self) -> list[str]:
        """One value, or nothing, for each sampled row: these line up between columns."""
        return [_unwrapped(row.cells[self._position]) for row in self._sampled]

    @cached_property
    def values(self) -> list[str]:
        """Some of the column's values, none of them empty."""
        values = [value for value in self.by_row if value]
        if len(values) < _FEWEST_VALUES and len(self._rows) > len(self._sampled):
            position = self._position
            distinct = {row.cells[position] for row in self._rows} - cells.NULLS - {""}
            some = heapq.nsmallest(_FEWEST_VALUES, distinct, key=_scattered)
            values += (value for value in map(_unwrapped, some) if value not in ("", *values))
        return values[:_MOST_VALUES]

    def values_where(self, test: Callable[[tuple[str, ...]], bool]) -> list[str]:
        """Return the values of those sampled rows whose cells pass a test."""
        rows = zip(self.by_row, self._sampled, strict=True)
        return [value for value, row in rows if value and test(row.cells)]

    def whole_column(self) -> list[str]:
        """Return every cell, for the one question that a sample cannot answer: is this an id?"""
        return [row.cells[self._position] for row in self._rows]

    @property
    def filled(self) -> float:
        """The share of the rows that have a value."""
        return sum(map(bool, self.by_row)) / max(len(self.by_row), 1)

    @property
    def variety(self) -> float:
        """The share of the values that differ from each other."""
        return len(set(self.values)) / max(len(self.values), 1)

    @property
    def is_constant(self) -> bool:
        """Whether several rows have a value, and all the same one."""
        return len(self.values) > 2 and len(set(self.values)) == 1

    def share(self, test: Callable[[str], object]) -> float:
        """Return the share of the values that pass a test: none, if there are none."""
        return sum(bool(test(value)) for value in self.values) / max(len(self.values), 1)

    def mostly(self, test: Callable[[str], object]) -> bool:
        """Tell whether so many values pass a test that mending a few will not change it."""
        return self.share(test) >= 0.6


def samples_of(rows: Sequence[Row], width: int) -> list[Sample]:
    """Return a sample for each column. Rows are picked by content, so their order is no matter."""
    sampled = heapq.nsmallest(
        SAMPLED_ROWS, rows, key=lambda row: _scattered("".join(row.cells[:4]))
    )
    return [Sample(position, sampled, rows) for position in range(width)]


def _scattered(text: str) -> int:
    return crc32(text[:_LONGEST_VALUE].encode("utf-8", "replace"))


def _unwrapped(cell: str) -> str:
    if cell in cells.NULLS:
        return ""
    items = cells.listed_in(cell) if cell[:1] == "[" else None
    return cells.link_in(items[0] if items else cell)[:_LONGEST_VALUE]


def first_of(text: str) -> str:
    """Return the first of the values in a cell."""
    return next((part for part in _FIRST_VALUE.split(text) if part), "")


def is_link(text: str) -> bool:
    """Tell whether the text starts with a web address."""
    return cells.is_address(first_of(text))


def is_image(text: str) -> bool:
    """Tell whether the text names an image or a recording, as a file or by its address."""
    first = first_of(text)
    is_served = cells.is_address(first) and _IMAGE_ADDRESS.search(first)
    return cells.is_media_file(first) or bool(is_served and not first.endswith((".json", ".html")))


def is_file(text: str) -> bool:
    """Tell whether the text can lead to a file: it is an address, or has a known extension."""
    return is_link(text) or bool(format_of(first_of(text)))


def is_working_link(text: str) -> bool:
    """Tell whether the text is an address for staff, or one that carries a key."""
    return bool(_WORKING_ADDRESS.search(text))


def is_answer(text: str) -> bool:
    """Tell whether the text is a yes or a no."""
    return answer_in(text) in (YES, NO)


def is_number(text: str) -> bool:
    """Tell whether the text is a bare number, or a list of them."""
    return bool(cells.TESTS["number"](first_of(text)))


def is_code(text: str) -> bool:
    """Tell whether the text is short and has a digit, as an object's number does."""
    return len(text.split()) <= 6 and any(sign.isdigit() for sign in text)


def is_prose(text: str) -> bool:
    """Tell whether the text is longer than a name or a title usually is."""
    return len(text.split()) > 12


def is_phrase(text: str) -> bool:
    """Tell whether the text says more than a list of terms does, as `Oil on canvas` does."""
    return bool(_SUPPORT.search(text)) or len(first_of(text).partition(",")[0].split()) > 3


def is_person(text: str) -> bool:
    """Tell whether the text starts with an inverted name with initials, as `Marlow, I.` does."""
    return bool(re.match(r"[^\W\d]+, (?:[A-Z]\b\.? ?)+(?:;|$)", text))


def is_species(text: str) -> bool:
    """Tell whether the text starts like `Quercus robur`."""
    return bool(re.match(r"[A-Z][a-z]+ (?:[a-z]{3,}\b|spp?\.)", text))


def is_local_path(text: str) -> bool:
    """Tell whether the text is a path on someone's own computer or network."""
    return bool(re.match(r"[A-Za-z]:[\\/]|\\\\|/(?:Users|home|Volumes)/|file:", text))


def is_list_of_words(text: str) -> bool:
    """Tell whether the text is three or more short terms with commas between them."""
    terms = text.split(",")
    return len(terms) > 2 and all(len(term.split()) <= 3 for term in terms)


def is_date_qualifier(text: str) -> bool:
    """Tell whether the text is a word such as `before` or `circa`, and no more."""
    return fold(text).rstrip(".") in _DATE_QUALIFIERS


def tells_of_owners(text: str) -> bool:
    """Tell whether the text speaks of buying, giving or bequeathing."""
    return bool(_CHANGE_OF_OWNER.search(text))


def names_a_giver(text: str) -> bool:
    """Tell whether the text is like `Mrs Tolle` or `Spende von R. Tolle`."""
    return bool(_GIVER.search(text))


def is_taxon_author(text: str) -> bool:
    """Tell whether the text cites who named a species, as `(Linnaeus, 1758)` does."""
    return bool(_TAXON_AUTHOR.match(text))


def is_life(text: str) -> bool:
    """Tell whether the text is like `Flemish, 1577–1640` or `born 1950`."""
    first, _, rest = text.partition(", ")
    is_born = re.match(r"(?:born|b\.) ", rest or first)
    return bool(is_born) or (is_nationality(first) and has_life_span(rest))


def is_serial(text: str) -> bool:
    """Tell whether the text is a day as a spreadsheet counts it, such as 42808."""
    return bool(re.fullmatch(r"[1-5]\d{4}(?:\.\d+)?", text)) and not text.endswith("00")


def is_institution(text: str) -> bool:
    """Tell whether the text names a library, an archive, a museum or a university."""
    return bool(re.search(r"(?i)librar|biblio|archi[ev]|muse[eéuo]|universi|digiti[sz]ed", text))


def is_file_format(text: str) -> bool:
    """Tell whether the text is a kind of file, such as `jpeg`, or a size in pixels."""
    is_extension = len(text) <= 4 and bool(format_of(f"file.{text}"))
    return is_extension or bool(re.fullmatch(r"\d{3,5} ?x ?\d{3,5}(?: ?(?:px|pixels))?", text))


def is_money(text: str) -> bool:
    """Tell whether the text is an amount of money and nothing else."""
    return bool(_MONEY.fullmatch(text))


def has_email(text: str) -> bool:
    """Tell whether there is an email address in the text."""
    return "@" in text and bool(_EMAIL.search(text))


def is_measure(text: str) -> bool:
    """Tell whether the text starts like a size, such as `31 x 22 cm`."""
    return bool(_MEASURE.search(text[:30]))


def is_date(text: str) -> bool:
    """Tell whether the text is a date in figures, rather than the name of a period."""
    is_short = sum(sign.isalpha() for sign in text) <= 6
    return is_short and bool(re.search(r"\d{3}", text)) and bool(years_in(text))


def years_in(text: str) -> tuple[int, int] | None:
    """Return the first and the last year of a date."""
    span = read_date(text, DateOptions()).span
    if not span or not span.begin or not span.end:
        return None
    return int(span.begin[0] + span.begin[1:].partition("-")[0]), int(
        span.end[0] + span.end[1:].partition("-")[0]
    )


def is_timestamp(text: str) -> bool:
    """Tell whether the text is a recent day with a time of day, as a database writes one."""
    return is_recent_day(text) and bool(_TIMESTAMP.search(text)) and not _MIDNIGHT.search(text)


def is_recent_day(text: str) -> bool:
    """Tell whether the text is a day since collections have had databases."""
    return bool(_RECENT_DAY.match(text))


def is_language_code(text: str) -> bool:
    """Tell whether the text is a code such as `en` or `pt_BR`."""
    return bool(re.fullmatch(r"[a-z]{2}(?:[_-][A-Z]{2})?", text) and languages.read_tag(text))


def is_geographic(text: str) -> bool:
    """Tell whether the text names a country or a continent, or is like `Salem, OR`."""
    if re.search(r"[a-z], [A-Z]{2}(?:;|$)|[a-z] \([A-Z][a-z]{1,5}\.\)", text):
        return True
    return any(fold(part.strip()) in _countries() for part in re.split(r"[,;|>()/]|--", text))


@cache
def _countries() -> frozenset[str]:
    from babel import Locale

    names = (name for tag in LANGUAGE_NAMES for name in Locale(tag).territories.values())
    return frozenset(map(fold, (*names, "USA", "UK", "England", "Scotland", "Wales", "Holland")))
