"""downloads/objects.csv: safe to open in a spreadsheet, and readable again as content."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from io import StringIO
from itertools import chain

from predella import markup
from predella.describe.views import Event, Value, View
from predella.execution.blob_store import BlobRef
from predella.project.settings import Project, Text, in_language
from predella.write.downloads import within_limit
from predella.write.edm.contexts import date_words

_TEXTS = ("medium", "dimensions", "extent", "inscriptions", "culture", "period", "credit", "rights")
_LISTS = (
    "identifier", "alternative_titles", "types", "genres", "made_in", "techniques", "materials",
    "subjects", "places", "location", "language", "collections",
)  # fmt: skip
# These follow `uri`, so that every earlier column keeps its position.
_LATER_LISTS = ("scientific_name", "taxonomy", "find_spot", "found_by")
_LATER_TEXTS = ("habitat", "edition", "series", "condition", "exhibitions")
_SIGN = re.compile(r"[|;$]|\\(?=[|;$\\]|$)")
_BAR = re.compile(r"\||\\(?=[|;$\\]|$)")
# A spreadsheet runs a cell that starts so. The reader of tables takes the apostrophe off again.
_FORMULA = re.compile(r"'*[=+@-]")
_FORMS = {"abstract": "work", "text": "text", "event": "event"}


def header_of(project: Project) -> list[str]:
    others = [f"{key}@{tag}" for key in ("title", "description") for tag in project.languages[1:]]
    return [
        *("id", "title", "makers", "makers.role", "makers.qualifier"),
        *("date.text", "date.start", "date.end", "description", *others, *_LISTS, *_TEXTS),
        *("part_of", "media", "media.rights", "media.copyright", "slug", "intangible", "uri"),
        *("date.approximate", "location.qualifier", *_LATER_LISTS, "find_date", *_LATER_TEXTS),
        *("bibliography", "on_view", "acquisition.text"),
        *("acquisition.date", "acquisition.method", "acquisition.from"),
    ]


def _listed(words: Iterable[str], signs: re.Pattern[str] = _SIGN) -> str:
    parts = [signs.sub(r"\\\g<0>", part) if signs.search(part) else part for part in words]
    return "|".join(parts) if any(parts) else ""


def _day(instant: str | None, of_whole_year: str) -> str:
    return (instant or "").partition("T")[0].removesuffix(of_whole_year)


def row_of(view: View, project: Project) -> list[str]:
    facts, (language, *others) = view.facts, project.languages

    def words(text: Text | None) -> str:
        return in_language(text, language) if text else ""

    def prose(key: str, tag: str = language) -> str:
        values = facts.of(key)
        own = [v for v in values if tag in v.text or (tag == language and "" in v.text)]
        rest = [v for v in values if v.text.keys().isdisjoint(others)] if tag == language else []
        between = "\n\n" if key == "description" else "; "
        return between.join(filter(None, (_prose(value, tag) for value in own or rest)))

    def of_each(values: Sequence[Value], part: Callable[[Value], str]) -> str:
        return _listed(map(part, values)) if values else ""

    def qualified(value: Value) -> str:
        return f"{words(value.qualifier)} {words(value.text)}".strip()

    acquired = _acquisition(view)
    title = view.title if view.is_titled else {}
    makers, dates, media = facts.of("makers"), facts.of("date"), [m for m in view.media if m.url]
    cells = [
        view.id,
        _listed([words({t: w for t, w in title.items() if t not in others})], _BAR),
        of_each(makers, lambda maker: words(maker.text)),
        of_each(makers, lambda maker: words(maker.notes[0]) if maker.notes else ""),
        of_each(makers, lambda maker: words(maker.qualifier)),
        _listed((words(date.text) for date in dates), _BAR),
        of_each(dates, lambda date: _day(date.span and date.span.begin, "-01-01")),
        of_each(dates, lambda date: _day(date.span and date.span.end, "-12-31")),
        prose("description"),
        *(_listed([title.get(tag, "")], _BAR) for tag in others),
        *(prose("description", tag) for tag in others),
        *(
            of_each(facts.of(key), qualified if key == "made_in" else lambda v: words(v.text))
            for key in _LISTS
        ),
        *(prose(key) if key in facts else "" for key in _TEXTS),
        next((whole.uri or "" for whole in facts.of("part_of")), ""),
        _listed((item.url or "" for item in media), _BAR),
        _listed((item.licence.uri if item.licence else "" for item in media), _BAR),
        _listed((words(item.copyright) for item in media), _BAR),
        "" if view.slug == project.urls.slug_of_id(view.id) else view.slug,
        _FORMS.get(view.kind, ""),
        view.uri,
        of_each(dates, lambda date: "yes" if date.span and date.span.approximate else ""),
        of_each(facts.of("location"), lambda place: words(place.qualifier)),
        *(of_each(facts.of(key), qualified) for key in _LATER_LISTS),
        next(map(date_words, facts.of("find_date")), ""),
        *(prose(key) if key in facts else "" for key in (*_LATER_TEXTS, "literature")),
        next((words(value.text) for value in facts.of("on_view")), ""),
        prose("acquisition") if "acquisition" in facts else "",
        date_words(acquired.date) if acquired and acquired.date else "",
        of_each(acquired.methods if acquired else (), qualified),
        of_each(acquired.givers if acquired else (), qualified),
    ]
    return ["'" + cell if cell and _FORMULA.match(cell) else cell for cell in map(str.strip, cells)]


def _acquisition(view: View) -> Event | None:
    """Return the last acquisition that the object's own record states without doubt."""
    stated = [event for event in view.provenance if event.path is None and not event.doubt]
    return stated[-1] if stated else None


def _prose(value: Value, tag: str) -> str:
    if not value.text:
        parts = (f"{in_language(m.aspect, tag)} {m.amount}".strip() for m in value.measures)
        return ", ".join(parts)
    text = in_language(value.text, tag)
    return markup.to_plain(text, value.format) if value.format == markup.HTML else text


def as_csv(rows: Iterable[Sequence[str]]) -> bytes:
    out = StringIO()
    csv.writer(out).writerows(rows)
    return out.getvalue().encode()


def csv_files(
    pieces: Sequence[BlobRef], project: Project, limit: int | None
) -> Iterator[Iterable[bytes]]:
    # Excel takes a file without the byte-order mark for a local code page.
    head = "\ufeff".encode() + as_csv([header_of(project)])
    for run in within_limit([piece.size for piece in pieces], limit, len(head)):
        yield chain([head], map(BlobRef.read, pieces[run]))
