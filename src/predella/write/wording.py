"""Words the values of a view in one language."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from predella import markup
from predella.dates import show_date, show_span
from predella.describe.views import Fact, Facts, Span, Value
from predella.model import iris, languages
from predella.model.labels import is_address
from predella.model.rights import read_licence
from predella.project.settings import Text
from predella.project.themes import Theme
from predella.project.urls import page_file
from predella.read.fields.registry import spec_of
from predella.write.date_forms import localised, with_doubt
from predella.write.translations import counting_language, plural_rule, texts_in

_RIGHT_TO_LEFT = ("ar", "arc", "ckb", "dv", "fa", "he", "ps", "sd", "syr", "ug", "ur", "yi")


class ShownValue(NamedTuple):
    """Holds one value on a page. `html` is set, and safe, for markup or several lines."""

    text: str
    html: str
    href: str
    language: str  # if it is not the page's
    qualifier: str
    note: str
    rows: Sequence["ShownRow"]


class ShownRow(NamedTuple):
    """Holds a fact within a value, with its label."""

    key: str
    label: str
    values: list[ShownValue]


class Wording:
    """Turns values, labels and numbers into the words of one language."""

    def __init__(self, language: str, site_languages: tuple[str, ...], theme: Theme) -> None:
        self.language = language
        self.t = texts_in(language, theme)
        self._texts: dict[str, str] = vars(self.t)
        self.counting_language = counting_language(language, theme)
        self._site_languages = site_languages
        self._preferred = tuple(dict.fromkeys((language, "", *site_languages)))
        self.direction = direction_of(language)

    def tag_for(self, text: Text) -> str:
        """Return the tag of the text's language that serves this page best."""
        if self.language in text:
            return self.language
        if len(text) == 1:
            return "" if "" in text else next(iter(text))
        code = self.language.partition("-")[0]
        close = (tag for tag in text if tag.partition("-")[0] == code)
        return next(close, None) or next(
            (tag for tag in (*self._preferred, *text) if tag in text), ""
        )

    def pick(self, text: Text | None) -> str:
        """Return a text in the language that serves this page best."""
        return text[self.tag_for(text)] if text else ""

    def foreign(self, tag: str) -> str:
        """Return the tag for a `lang` attribute, or "" if it is the page's own."""
        return "" if tag == self.language else tag

    def term(self, text: Text | None) -> str:
        """Return a term, translated if it is one that Predella writes, such as "possibly"."""
        words = self.pick(text)
        return self._texts.get("term_" + words.replace(" ", "_"), words) if words else ""

    def label(self, key: str, fact: Fact | None = None) -> str:
        """Return a fact's label: its own heading, the theme's text, or else its name."""
        if fact and fact.heading:
            return self.pick(fact.heading)
        return self._texts.get("field_" + key) or key.replace("_", " ").capitalize()

    def number(self, number: int) -> str:
        """Return a number with the language's sign for thousands."""
        return f"{number:,}".replace(",", self.t.thousands)

    def count(self, number: int, noun: str) -> str:
        """Return a number with its noun, in the plural form that the language has for it."""
        category = plural_rule(self.counting_language)(number)
        form = self._texts.get(f"{noun}_{category}")
        # In Russian 21 is of the category "one" too, and must not read "One object".
        if form is None or (category == "one" and number != 1 and "{count}" not in form):
            form = self._texts[f"{noun}_other"]
        return form.replace("{count}", self.number(number))

    def made_date(self, english: str) -> str:
        """Translate a date that Predella has worded in English."""
        return english if self.language == "en" else localised(english, self.t)

    def date(self, value: Value) -> str:
        """Return a date as its author wrote it, or else as its span reads."""
        words = self.pick(value.text)
        if words:
            shown = show_date(words)
            shown = words if shown == words else self.made_date(shown)
            return self._with_doubt(shown, words, value.span) if value.span else shown
        span = value.span
        if not span:
            return ""
        shown = show_span(span.begin, span.end)
        return self.made_date(with_doubt(shown, span.approximate, span.uncertain))

    def _with_doubt(self, shown: str, words: str, span: Span) -> str:
        """Add the doubt that a date has in its data and not in its words."""
        is_approximate, is_uncertain = span.doubt_beyond(words)
        if is_approximate and shown[0].isdigit():
            shown = f"{self.t.date_circa} {shown}"
        elif is_approximate:
            shown = self.t.date_approximate.replace("{date}", shown)
        return shown + "?" if is_uncertain else shown

    def words(self, value: Value) -> str:
        """Return a value on one line, with the qualifier that it would be untrue without."""
        text = self.date(value) if value.span else self.pick(value.text)
        text = markup.to_plain(text, value.format) if value.format or "\n" in text else text
        text = text or self._measures(value)
        return f"{self.term(value.qualifier)} {text}" if value.qualifier else text

    def line(self, values: Sequence[Value]) -> str:
        """Return several values on one line, each once."""
        return "; ".join(dict.fromkeys(map(self.words, self.chosen(values))))

    def _measures(self, value: Value) -> str:
        parts = (
            f"{self.term(m.aspect)} {m.amount.replace('.', self.t.decimal, 1)}"
            for m in value.measures
        )
        return ("; " if self.t.decimal == "," else ", ").join(part.strip() for part in parts)

    def chosen(self, values: Sequence[Value]) -> Sequence[Value]:
        """Leave out what has no name, and the texts in the languages that other pages show."""
        if len(values) < 2:
            return () if values and values[0].is_unnamed else values
        values = [value for value in values if not value.is_unnamed]
        tags = [next(iter(v.text)) if len(v.text) == 1 and not v.uri else "" for v in values]
        if not any(tags):
            return values
        best = next((tag for tag in self._preferred if tag and tag in tags), None)
        pairs = list(zip(values, tags, strict=True))
        others = (value for value, tag in pairs if tag and tag not in self._site_languages)
        return [*(value for value, tag in pairs if tag in (best, "")), *others]

    def shown(self, value: Value, home: str, shown_as: str = "text") -> ShownValue:
        """Return a value as a template gets it. `home` is the way to the language's root."""
        tag = self.tag_for(value.text) if value.text else ""
        text, html, href = value.text.get(tag, ""), "", ""
        if value.path:
            href = home + page_file(value.path)
        elif value.uri and iris.is_web(value.uri):
            href = value.uri
        if value.span or shown_as == "date":
            text = self.date(value)
        elif href and text in href and text == iris.shown(href):
            text = _link_text(href)
        elif ":" in text and not (href or value.format) and is_address(text):
            text, href = (_link_text(text), text) if iris.is_web(text) else ("", "")
        elif value.measures:
            text = self._measures(value)
        elif value.format or ("\n" in text and not href):
            html = markup.to_html(text, value.format, home)
        elif shown_as == "term":
            text = self.term(value.text)
        elif shown_as == "language" and text.islower():
            code = languages.read_tag(text)
            if code:
                text, tag = language_name(code, self.language), ""
        return ShownValue(
            text,
            html,
            href,
            "" if tag == self.language else tag,
            self.term(value.qualifier) if value.qualifier else "",
            ", ".join(map(self.term, value.notes)) if value.notes else "",
            self.rows(value.facts, home) if value.facts else (),
        )

    def row(self, key: str, fact: Fact, home: str) -> ShownRow:
        """Return one fact as a page shows it."""
        shown_as = spec_of(key).shown_as
        values = []
        for value in self.chosen(fact.values):
            shown = self.shown(value, home, shown_as)
            if shown.text or shown.note or shown.rows:
                values.append(shown)
        return ShownRow(key, self.label(key, fact), values)

    def rows(self, facts: Facts, home: str) -> list[ShownRow]:
        """Return all of a record's facts as a page shows them."""
        rows = (self.row(key, fact, home) for key, fact in facts.items())
        return [row for row in rows if row.values]


def _link_text(address: str) -> str:
    licence = read_licence(address)
    return licence.name if licence else iris.link_text(address)


def direction_of(tag: str) -> str:
    """Return the direction in which a language is written, `ltr` or `rtl`."""
    code, *rest = tag.split("-")
    is_rtl = bool({"arab", "hebr"} & set(rest)) or (code in _RIGHT_TO_LEFT and "latn" not in rest)
    return "rtl" if is_rtl else "ltr"


@lru_cache(maxsize=512)
def language_name(tag: str, language: str) -> str:
    """Return the name of the language `tag`, as speakers of `language` call it."""
    if len(tag) == 3 and not languages.is_listed(tag):  # as libraries write: `eng`, `dut`
        from babel.core import get_global

        tag = get_global("language_aliases").get(tag, tag).partition("_")[0]
    if language == "en":
        return languages.name_of(tag)
    from babel import Locale, UnknownLocaleError

    code, _, rest = tag.partition("-")
    try:
        name = Locale.parse(language.partition("-")[0]).languages.get(code)
    except (UnknownLocaleError, ValueError):
        name = None
    if not name:
        return languages.name_of(tag)
    return f"{name} ({rest.upper()})" if rest else str(name)
