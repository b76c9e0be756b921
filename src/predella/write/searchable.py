"""Gathers what search is to know of an object, as its facts are declared."""

from collections.abc import Iterator

from predella import markup
from predella.describe.views import Value, View
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.registry import spec_of
from predella.write.cards import byline_of, date_of
from predella.write.pages import Pages
from predella.write.search import SearchDocument
from predella.write.wording import Wording


def facet_key(path: str, facet: str) -> str:
    """Return a record's key in a facet: its slug, after its kind if that is not the usual one."""
    kind, _, slug = path.partition("/")
    is_usual = (facet, kind) in (("maker", "person"), ("place", "place"))
    return slug if is_usual or kind in ("concept", "set") else f"{kind}.{slug}"


def searchable(view: View, pages: Pages) -> SearchDocument:
    """Return an object's card, words and facet values, in the language of `pages`."""
    wording = pages.wording
    title = wording.pick(view.title)
    names = [other for other in view.title.values() if other != title]
    identifiers: list[str] = []
    prose: list[str] = []
    facets: dict[str, dict[str, str]] = {}
    for name, fact in view.facts.items():
        spec = spec_of(name)
        if spec.facet:
            for key, label in _facet_values(fact.values, spec, wording):
                facets.setdefault(spec.facet, {})[key] = label
            prose += _other_words(fact.values, wording)
        if spec.search == "text" or (fact.heading and not spec.facet):
            for value in wording.chosen(fact.values):
                text = wording.pick(value.text)
                prose.append(markup.to_plain(text, value.format) if value.format else text)
        elif spec.search == "name":
            named = (value for value in fact.values if not value.is_unnamed)
            names += (words for value in named for words in value.text.values())
        elif spec.search == "identifier":
            identifiers += (words for value in fact.values for words in value.text.values())
    for event in view.provenance:
        if event.path is None:  # the acquisition, which has no page to be found by
            prose += (wording.term(value.text) for value in (*event.methods, *event.givers))
    if not identifiers and "://" not in view.id:
        identifiers.append(view.id)
    picture = view.picture
    return SearchDocument(
        view.path,
        title,
        byline_of(view, pages),
        date_of(view, pages),
        view.years,
        picture.thumbnail if picture else None,
        tuple(identifiers),
        tuple(names),
        tuple(prose),
        {facet: tuple(values.items()) for facet, values in facets.items()},
    )


def _facet_values(
    values: list[Value], spec: FactSpec, wording: Wording
) -> Iterator[tuple[str, str]]:
    """Yield the key and the label of each value that has a page or is a term of the theme.

    An object is also filed under the terms and places above its own.
    """
    for value in values:
        if value.is_unnamed:
            continue
        filing = value.links and value.links.filing
        if value.path:
            names = dict(filing.names) if filing and filing.names else value.text
            yield facet_key(value.path, spec.facet), wording.pick(names)
            for heading in filing.above if filing else ():
                if heading.is_facet:
                    yield facet_key(heading.path, spec.facet), wording.pick(dict(heading.names))
        elif spec.shown_as == "term":
            yield wording.pick(value.text).replace(" ", "-"), wording.term(value.text)


def _other_words(values: list[Value], wording: Wording) -> Iterator[str]:
    """Yield the words by which a linked term is found, beside the label of its facet."""
    for value in values:
        filing = value.links and value.links.filing
        if filing:
            yield from value.text.values()
            yield from filing.synonyms
            yield from (wording.pick(dict(one.names)) for one in filing.above if not one.is_facet)
