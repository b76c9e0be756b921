"""Parses references, written as a URL, a plain name, `{name, uri}` or `{ref: id}`."""

from typing import Any, NamedTuple

from predella.model import iris
from predella.model.nodes import NAMES, Node
from predella.model.records import TYPE_OF_KIND, By, Scope, wanted
from predella.problems import error
from predella.project.settings import Text, in_language
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields.declaration import Field, LocatedValues, Parsed, Struct, ValueType
from predella.read.fields.values import PLAIN, TEXT, URI, Choice, words_of
from predella.read.tree import SourceLocation
from predella.vocabularies.authorities import name_and_uri_in

_NOTHING_MORE = Parsed()


class ParsedReference(NamedTuple):
    """Holds a reference as its author wrote it, before it is resolved to a record."""

    by: By
    value: str
    names: Text
    scope: Scope
    more: Parsed = _NOTHING_MORE  # a maker's role, for one


def if_published(id: str, scope: Scope) -> ParsedReference:
    """Return a reference that holds only if the project has that record. An export may not."""
    return ParsedReference("known", id, {}, scope)


class Reference(ValueType[ParsedReference]):
    """Parses a reference to a record of one of the kinds in `scope`."""

    name = "reference"

    def __init__(self, scope: Scope, *more: Field[Any], name: str = "reference") -> None:
        self.name = name
        self.scope = scope
        fields: list[Field[Any]] = [
            Field("ref", PLAIN, "The id of a record, which must exist.", "harbour-workshop"),
            Field("name", TEXT, "What it is called.", "lotus"),
            Field("uri", URI, "Its address in a thesaurus.", '"https://example.org/term/1"'),
        ]
        if len(scope) > 1:
            help = "The kind of record, where it could be several."
            fields.append(Field("kind", Choice(scope), help, scope[1]))
        self.struct = Struct(f"a {name}", [*fields, *more])

    def parse(
        self, raw: Any, location: SourceLocation, context: ParseContext
    ) -> ParsedReference | None:
        if type(raw) is ParsedReference:
            return raw
        if isinstance(raw, str):
            text = words_of(raw, context)
            if not text:
                return None
            with_id = name_and_uri_in(text) if context.notation.markup == "plain" else None
            if with_id:
                name, address = with_id
                return ParsedReference("uri", address, {"": name} if name else {}, self.scope)
            if ":" not in text or not iris.looks_like_iri(text):
                return self._named({"": text}, self.scope, _NOTHING_MORE, context)
            uri = URI.parse(text, location, context)
            return ParsedReference("uri", uri, {}, self.scope) if uri else None
        before = len(context.problems)
        parsed = self.struct.parse(raw, location, context)
        if parsed is None:
            return None
        names, uri = parsed.first("name", {}), parsed.first("uri")
        scope = (parsed.first("kind"),) if "kind" in parsed else self.scope
        if "ref" in parsed and not (names or uri):
            return ParsedReference("id", parsed.first("ref"), {}, scope, parsed)
        if "ref" in parsed:
            message = "a reference with ref takes its name and its URI from that record"
            context.report(
                error("bad-reference", message, "remove ref, or the other key"), location
            )
        elif uri:
            return ParsedReference("uri", uri, names, scope, parsed)
        elif names:
            return self._named(names, scope, parsed, context)
        elif len(context.problems) == before:
            message = "this does not say who or what is meant"
            context.report(error("bad-reference", message, "add name, ref or uri"), location)
        return None

    def _named(
        self, names: Text, scope: Scope, more: Parsed, context: ParseContext
    ) -> ParsedReference:
        name = " ".join(in_language(names, context.notation.language).split())
        return ParsedReference("name", name, names, scope, more)


def node_of(
    reference: ParsedReference,
    location: SourceLocation,
    builder: RecordBuilder,
    type: str | None = None,
) -> Node:
    """Return a reference as a node that the link stage will resolve."""
    names = reference.names
    label = in_language(names, builder.project.language) if reference.by == "uri" else None
    node = wanted(
        reference.by,
        reference.scope,
        reference.value,
        type or TYPE_OF_KIND[reference.scope[0]],
        label,
    )
    if names and (len(names) > 1 or "" not in names):
        node[NAMES] = tuple(names.items())
    return builder.mark(node, location)


def nodes_of(
    found: LocatedValues[ParsedReference], builder: RecordBuilder, type: str | None = None
) -> list[Node]:
    """Return a Linked Art node for each reference."""
    return [node_of(reference, location, builder, type) for reference, location in found]
