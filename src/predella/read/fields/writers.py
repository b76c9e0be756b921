"""Writes a field's values into Linked Art, in the ways that several fields share."""

from collections.abc import Callable

from predella import markup
from predella.model import nodes
from predella.model.nodes import Node, add
from predella.model.vocabulary import CULTURE_STATEMENT, LANGUAGE_STATEMENT, PERIOD_STATEMENT, Term
from predella.project.settings import Text
from predella.read.context import RecordBuilder
from predella.read.fields.declaration import LocatedValues, T
from predella.read.fields.references import ParsedReference, nodes_of
from predella.read.fields.values import HtmlText
from predella.read.tree import SourceLocation

Writer = Callable[[RecordBuilder, LocatedValues[T]], None]

# These statements are used as terms, in lists and filters, and so keep no formatting.
_LIKE_TERMS = (CULTURE_STATEMENT, LANGUAGE_STATEMENT, PERIOD_STATEMENT)


def tagged(text: Text, builder: RecordBuilder) -> Text:
    """Return the text with the site's language on the words that name none."""
    language = builder.context.notation.language
    if "" not in text or not language or language in text:
        return text
    named = {tag or language: words for tag, words in text.items()}
    return HtmlText(named, text.sources) if isinstance(text, HtmlText) else named


def name_nodes(
    text: Text, kind: Term | None, location: SourceLocation, builder: RecordBuilder
) -> list[Node]:
    """Return a Name for each language of a text."""
    return [builder.mark(nodes.name(words, kind, tag), location) for tag, words in text.items()]


def statement_nodes(
    text: Text, kind: Term, location: SourceLocation, builder: RecordBuilder
) -> list[Node]:
    """Return a plain statement for each language, with the line breaks of a cell of HTML."""
    if isinstance(text, HtmlText):
        lines = {words: markup.cell_lines(cell) for words, cell in text.sources.items()}
        text = {tag: lines.get(words, words) for tag, words in text.items()}
    return [
        builder.mark(nodes.statement(words, kind, tag), location) for tag, words in text.items()
    ]


def formatted_nodes(
    text: Text,
    kind: Term,
    location: SourceLocation,
    builder: RecordBuilder,
    *,
    markdown: bool = False,
) -> list[Node]:
    """Return statements that keep the safe HTML of a cell, or Markdown where that is written."""
    made = statement_nodes(text, kind, location, builder)
    if isinstance(text, HtmlText) and kind not in _LIKE_TERMS:
        for statement, words in zip(made, text.values(), strict=True):
            html = markup.cell_html(text.sources.get(words, ""))
            if html:
                statement.update(content=html, format=markup.HTML)
    elif markdown and builder.context.notation.markup == "markdown":
        for statement in made:
            if markup.has_markdown(statement["content"]):
                statement["format"] = markup.MARKDOWN
    return made


def names(kind: Term, *, in_site_language: bool = True) -> Writer[Text]:
    """Return a writer of names of this kind."""

    def write(builder: RecordBuilder, found: LocatedValues[Text]) -> None:
        for text, location in found:
            text = tagged(text, builder) if in_site_language else text
            add(builder.document, "identified_by", *name_nodes(text, kind, location, builder))

    return write


def identifiers(kind: Term) -> Writer[str]:
    """Return a writer of identifiers of this kind."""

    def write(builder: RecordBuilder, found: LocatedValues[str]) -> None:
        for text, location in found:
            add(
                builder.document,
                "identified_by",
                builder.mark(nodes.identifier(text, kind), location),
            )

    return write


def statements(
    kind: Term, *, markdown: bool = False, in_site_language: bool = True
) -> Writer[Text]:
    """Return a writer of statements of this kind."""

    def write(builder: RecordBuilder, found: LocatedValues[Text]) -> None:
        for text, location in found:
            text = tagged(text, builder) if in_site_language else text
            made = formatted_nodes(text, kind, location, builder, markdown=markdown)
            add(builder.document, "referred_to_by", *made)

    return write


def assigned(property: str) -> Writer[ParsedReference]:
    """Return a writer of references for which Linked Art has no key, as an assignment."""

    def write(builder: RecordBuilder, found: LocatedValues[ParsedReference]) -> None:
        add(builder.document, "attributed_by", nodes.assignment(property, nodes_of(found, builder)))

    return write


def activity(builder: RecordBuilder, key: str, type: str) -> Node:
    """Return the record's one production, birth or formation, making it if need be."""
    node: Node = builder.document.setdefault(key, {"type": type})
    return node


def references(
    key: str,
    *,
    type: str | None = None,
    within: tuple[str, str] | None = None,
    kind: Term | None = None,
    many: bool = True,
) -> Writer[ParsedReference]:
    """Return a writer of references under a key of Linked Art.

    `within` is the key and type of the activity that holds them; `kind` classifies each.
    """

    def write(builder: RecordBuilder, found: LocatedValues[ParsedReference]) -> None:
        holder = activity(builder, *within) if within else builder.document
        made = nodes_of(found, builder, type)
        if kind:
            for node in made:
                node["classified_as"] = [kind]
        if many:
            add(holder, key, *made)
        else:
            holder[key] = made[0]

    return write
