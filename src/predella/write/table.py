"""Writes downloads/objects.csv, which is safe in a spreadsheet and reads back as content."""

import csv
import re
from collections.abc import Iterable, Sequence
from io import StringIO

from predella import markup
from predella.describe.views import Event, Span, Value, View
from predella.project.settings import Project, Text, in_language
from predella.read.fields.registry import CSV_COLUMNS, FACTS
from predella.write.edm.contexts import date_words

# The columns that are put together here. They fill the places that no key has declared.
_OWN_COLUMNS = (
    *("id", "title", "makers", "makers.role", "makers.qualifier"),
    *("date.text", "date.start", "date.end", "description"),
    *("media", "media.rights", "media.copyright", "slug", "intangible", "uri"),
    *("date.approximate", "location.qualifier"),
    *("acquisition.text", "acquisition.date", "acquisition.method", "acquisition.from"),
)
_LAST_OWN_COLUMN = 54  # its number among all the columns
_TRANSLATIONS_AT = _OWN_COLUMNS.index("description") + 1
_SIGN = re.compile(r"[|;$]|\\(?=[|;$\\]|$)")
_BAR = re.compile(r"\||\\(?=[|;$\\]|$)")
# A spreadsheet runs a cell that starts so. The reader of tables takes the apostrophe off again.
_FORMULA = re.compile(r"'*[=+@-]")
_NO_SPAN = Span(None, None)
_FORMS = {"abstract": "work", "text": "text", "event": "event"}


def header_of(project: Project) -> list[str]:
    """Return the names of the columns, with a title and a description for each further language."""
    header = list(_OWN_COLUMNS)
    for number, key, _ in CSV_COLUMNS:
        header.insert(number - 1, key)
    if header.index(_OWN_COLUMNS[-1]) + 1 != _LAST_OWN_COLUMN:
        raise ValueError(f"a key's column= moves released columns; a new one is {len(header)}")
    others = [f"{key}@{tag}" for key in ("title", "description") for tag in project.languages[1:]]
    header[_TRANSLATIONS_AT:_TRANSLATIONS_AT] = others
    return header


def row_of(view: View, project: Project) -> list[str]:
    """Return an object's cells, in the order of `header_of`."""
    writer = _CellWriter(view, project)
    cells = writer.own_cells()
    for number, _, name in CSV_COLUMNS:
        cells.insert(number - 1, writer.declared_cell(name) if name in view.facts else "")
    cells[_TRANSLATIONS_AT:_TRANSLATIONS_AT] = writer.translated_cells()
    return ["'" + cell if cell and _FORMULA.match(cell) else cell for cell in map(str.strip, cells)]


class _CellWriter:
    """Words the cells of one object."""

    def __init__(self, view: View, project: Project) -> None:
        self._view = view
        self._urls = project.urls
        self._language, *self._other_languages = project.languages
        self._title = view.title if view.is_titled else {}

    def declared_cell(self, name: str) -> str:
        """Return the cell of a fact that the object has, in the form that it declares."""
        form, values = FACTS[name].cell, self._view.facts.of(name)
        if form == "text":
            return self._prose(name, self._language)
        if form == "date":
            return date_words(values[0])
        if form == "uri":
            return values[0].uri or ""
        if form == "unqualified list":
            return _listed(self._words(value.text) for value in values)
        return _listed(map(self._qualified, values))

    def own_cells(self) -> list[str]:
        """Return the cells of `_OWN_COLUMNS`."""
        view, words = self._view, self._words
        makers, dates = view.facts.of("makers"), view.facts.of("date")
        spans = [date.span or _NO_SPAN for date in dates]
        media = [item for item in view.media if item.url]
        title = {tag: text for tag, text in self._title.items() if tag not in self._other_languages}
        return [
            self._urls.rebased(view.id),
            _listed([words(title)], _BAR),
            _listed(words(maker.text) for maker in makers),
            _listed(words(maker.notes[0]) if maker.notes else "" for maker in makers),
            _listed(words(maker.qualifier) for maker in makers),
            _listed((words(date.text) for date in dates), _BAR),
            _listed(_day(span.begin, "-01-01") for span in spans),
            _listed(_day(span.end, "-12-31") for span in spans),
            self._prose("description", self._language),
            _listed((item.url or "" for item in media), _BAR),
            _listed((item.licence.uri if item.licence else "" for item in media), _BAR),
            _listed((words(item.copyright) for item in media), _BAR),
            "" if view.slug == self._urls.slug_of_id(view.id) else view.slug,
            _FORMS.get(view.kind, ""),
            view.uri,
            _listed("yes" if span.approximate else "" for span in spans),
            _listed(words(place.qualifier) for place in view.facts.of("location")),
            self._prose("acquisition", self._language),
            *self._acquisition_cells(),
        ]

    def translated_cells(self) -> list[str]:
        """Return the title and the description in each further language."""
        titles = [_listed([self._title.get(tag, "")], _BAR) for tag in self._other_languages]
        return titles + [self._prose("description", tag) for tag in self._other_languages]

    def _acquisition_cells(self) -> list[str]:
        event = _acquisition(self._view)
        if not event:
            return ["", "", ""]
        return [
            date_words(event.date) if event.date else "",
            _listed(map(self._qualified, event.methods)),
            _listed(map(self._qualified, event.givers)),
        ]

    def _words(self, text: Text | None) -> str:
        return in_language(text, self._language) if text else ""

    def _qualified(self, value: Value) -> str:
        return f"{self._words(value.qualifier)} {self._words(value.text)}".strip()

    def _prose(self, name: str, tag: str) -> str:
        """Join a fact's texts in one language. The main language takes what no other would."""
        values = self._view.facts.of(name)
        if not values:
            return ""
        if tag == self._language:
            chosen = [value for value in values if tag in value.text or "" in value.text]
            if not chosen:
                chosen = [v for v in values if v.text.keys().isdisjoint(self._other_languages)]
        else:
            chosen = [value for value in values if tag in value.text]
        between = "\n\n" if name == "description" else "; "
        return between.join(filter(None, (_text_of(value, tag) for value in chosen)))


def _listed(words: Iterable[str], signs: re.Pattern[str] = _SIGN) -> str:
    """Join values with bars, escaping the signs at which a reader would split them."""
    parts = [signs.sub(r"\\\g<0>", part) if signs.search(part) else part for part in words]
    return "|".join(parts) if any(parts) else ""


def _day(instant: str | None, of_whole_year: str) -> str:
    return (instant or "").partition("T")[0].removesuffix(of_whole_year)


def _acquisition(view: View) -> Event | None:
    """Return the last acquisition that the object's own record states without doubt."""
    stated = [event for event in view.provenance if event.path is None and not event.doubt]
    return stated[-1] if stated else None


def _text_of(value: Value, tag: str) -> str:
    if not value.text:
        parts = (f"{in_language(m.aspect, tag)} {m.amount}".strip() for m in value.measures)
        return ", ".join(parts)
    text = in_language(value.text, tag)
    return markup.to_plain(text, value.format) if value.format == markup.HTML else text


def as_csv(rows: Iterable[Sequence[str]]) -> bytes:
    """Return rows as CSV in UTF-8."""
    out = StringIO()
    csv.writer(out).writerows(rows)
    return out.getvalue().encode()
