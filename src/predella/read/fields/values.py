"""Parses the simple types of value."""

from collections.abc import Callable, Iterable
from typing import Any

from predella import markup
from predella.model import iris, languages
from predella.model.rights import Licence, read_licence
from predella.problems import error, nearest, quoted, warning
from predella.project.settings import Text
from predella.read.context import ParseContext
from predella.read.fields.declaration import T, ValueType, wrong_shape
from predella.read.tree import Mapping, SourceLocation


class HtmlText(dict[str, str]):
    """Holds a text by language that came from cells of HTML, as its words alone.

    `sources` has the cell that each of the words came from, for fields that keep formatting.
    """

    def __init__(self, words: Text, sources: dict[str, str]) -> None:
        super().__init__(words)
        self.sources = sources


def words_of(raw: str, context: ParseContext) -> str:
    """Return a value as it is meant: trimmed, and without the HTML that a plain cell may hold."""
    if context.notation.markup == "plain" and ("<" in raw or "&" in raw):
        return markup.cell_line(raw).strip()
    return raw.strip()


def _with_sources(texts: Text, cells: Iterable[Any], context: ParseContext) -> Text:
    sources = {}
    for cell in cells:
        if not isinstance(cell, str):
            continue
        words = words_of(cell, context)
        if words != cell.strip():
            sources[words] = cell
    return HtmlText(texts, sources) if sources else texts


class Plain(ValueType[str]):
    """Parses one text."""

    name = "text"

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> str | None:
        if isinstance(raw, str):
            return words_of(raw, context) or None
        context.report(wrong_shape("one text", raw, ""), location)
        return None


class Translatable(ValueType[Text]):
    """Parses one text, or a map of texts by language."""

    name = "text, or text by language"

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> Text | None:
        if isinstance(raw, str):
            text = words_of(raw, context)
            if not text:
                return None
            return {"": text} if text == raw else _with_sources({"": text}, [raw], context)
        if type(raw) is not Mapping:
            context.report(wrong_shape("one text", raw, ""), location)
            return None
        texts: Text = {}
        for key, value in raw.items():
            at = raw.location_of(key, location)
            tag = "" if key == "" else languages.read_tag(key)
            if tag is None:
                hint = "use codes such as en, nl or pt-br; put a text with a colon in quotes"
                fault = error("bad-language", f"{quoted(key)} is not a language code", hint)
                context.report(fault, at)
            elif tag in texts:
                fault = error("repeated-key", f"the language {tag} is given twice", "keep one")
                context.report(fault, at)
            elif value is not None:
                words = PLAIN.parse(value, at, context)
                if words:
                    texts[tag] = words
        return _with_sources(texts, raw.values(), context) if texts else None


class Converted(ValueType[T]):
    """Parses a text with `convert`, which returns None for one that it cannot read."""

    def __init__(self, name: str, code: str, convert: Callable[[str], T | None], hint: str) -> None:
        self.name = name
        self._code = code
        self._convert = convert
        self._hint = hint

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> T | None:
        text = PLAIN.parse(raw, location, context)
        value = self._convert(text) if text else None
        if text and value is None:
            fault = error(self._code, f"{quoted(text, 90)} is not {self.name}", self._hint)
            context.report(fault, location)
        return value


class Address(Converted[str]):
    """Parses a URI or a web address, and warns where it had to be repaired."""

    def __init__(self, name: str, accepts: Callable[[str], bool]) -> None:
        hint = "write it in full, as in https://example.org/page"
        super().__init__(name, "bad-address", lambda t: iris.clean(t) if accepts(t) else None, hint)

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> str | None:
        address = super().parse(raw, location, context)
        if address and address.count("%") > raw.count("%"):
            message = f"an address cannot hold spaces or some signs; it is published as {address}"
            context.report(
                warning("repaired-address", message, "check it, and write it so"), location
            )
        return address


class Choice(ValueType[str]):
    """Parses one of a few fixed words, in any case."""

    def __init__(self, choices: Iterable[str]) -> None:
        self.choices = tuple(choices)
        self.name = "one of " + ", ".join(f"`{choice}`" for choice in self.choices)

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> str | None:
        text = PLAIN.parse(raw, location, context)
        if text is None:
            return None
        if text.lower() in self.choices:
            return text.lower()
        meant = nearest(text, self.choices)
        hint = f'did you mean "{meant}"?' if meant else "write " + " or ".join(self.choices)
        context.report(error("bad-choice", f"{quoted(text)} is not possible here", hint), location)
        return None


class Anything(ValueType[Any]):
    """Leaves a value as written, for a writer that reads it itself."""

    def __init__(self, name: str) -> None:
        self.name = name

    def parse(self, raw: Any, location: SourceLocation, context: ParseContext) -> Any:
        return raw


_FLAGS = dict.fromkeys(("true", "yes", "y", "1", "ja", "oui", "sí", "si", "x"), True)
_FLAGS |= dict.fromkeys(("t", "j", "1.0", "waar", "wahr", "vrai", "verdadero"), True)
_FLAGS |= dict.fromkeys(("f", "0.0", "onwaar", "falsch", "faux", "falso"), False)
_FLAGS |= dict.fromkeys(("false", "no", "n", "0", "nee", "nein", "non"), False)


def read_flag(text: str) -> bool | None:
    """Return what a yes or a no says, in any of the five languages; None for other text."""
    return _FLAGS.get(text.lower())


def _whole_number(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else None


def degrees(limit: int) -> Converted[float]:
    """Return the type of a latitude or longitude that goes up to `limit`."""

    def convert(text: str) -> float | None:
        try:
            number = float(text.replace(",", ".").replace("−", "-").removesuffix("°"))
        except ValueError:
            return None
        return number if abs(number) <= limit else None

    name = f"a number from -{limit} to {limit}"
    return Converted(name, "bad-coordinate", convert, "write decimal degrees, as in 52.37")


PLAIN = Plain()
TEXT = Translatable()
FLAG = Converted("`true` or `false`", "bad-flag", read_flag, "write one")
WHOLE = Converted("a whole number", "bad-number", _whole_number, "write digits only")
EUROPEANA_TYPE = Choice(("image", "text", "sound", "video", "3d"))
URI = Address("a URI", iris.looks_like_iri)
URL = Address("a web address", iris.is_web)
LANGUAGE = Converted(
    "a language code", "bad-language", languages.read_tag, "use codes such as en, nl or pt-br"
)


def _licence(text: str) -> Licence | None:
    known = read_licence(text)
    if known:
        return known
    uri = iris.clean(text) if iris.is_web(text) else None
    is_misspelt = "creativecommons.org" in text or "rightsstatements.org" in text
    return Licence(iris.shown(uri), uri) if uri and not is_misspelt else None


LICENCE = Converted(
    "a known licence or a licence's address",
    "bad-licence",
    _licence,
    "write a short name such as CC0, CC-BY-4.0 or InC, or the licence's web address",
)
