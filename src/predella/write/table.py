"""downloads/objects.csv: safe to open in a spreadsheet, and readable again as content."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from io import StringIO
from itertools import chain

from predella import markup
from predella.describe.views import Value, View
from predella.project import Project, Text, in_language
from predella.stash import Slip
from predella.write.downloads import within_limit

_TEXTS = ("medium", "dimensions", "extent", "inscriptions", "culture", "period", "credit", "rights")
_LISTS = (
    "identifier", "alternative_titles", "types", "genres", "made_in", "techniques", "materials",
    "subjects", "places", "location", "language", "collections",
)  # fmt: skip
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
            _listed(words(v.text) for v in facts[key].values) if key in facts else ""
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
    ]
    return ["'" + cell if cell and _FORMULA.match(cell) else cell for cell in map(str.strip, cells)]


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
    pieces: Sequence[Slip], project: Project, limit: int | None
) -> Iterator[Iterable[bytes]]:
    # Excel takes a file without the byte-order mark for a local code page.
    head = "\ufeff".encode() + as_csv([header_of(project)])
    for run in within_limit([piece.size for piece in pieces], limit, len(head)):
        yield chain([head], map(Slip.read, pieces[run]))
