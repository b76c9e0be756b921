"""Renders the page of a record."""

from collections.abc import Sequence
from types import SimpleNamespace
from typing import NamedTuple

from markupsafe import Markup

from predella.describe.stage import DescribedRecord
from predella.describe.views import View
from predella.project import urls
from predella.project.settings import Text
from predella.read.fields.registry import FACTS, spec_of
from predella.write.cards import Cards, byline_of, date_of, named_makers
from predella.write.links import Format
from predella.write.lists import Listing, cards_in, shown_list, title_of
from predella.write.pages import Anchor, Page, Pages, script_of
from predella.write.record_fields import fields_of, step_of
from predella.write.schema_org import CONTEXT, schema_org
from predella.write.searchable import facet_key

_STORY = sorted(
    (name for name, spec in FACTS.items() if spec.section == "story"),
    key=lambda name: FACTS[name].page,
)
_LONGEST_SUMMARY = 240
# By which search narrows to a record's objects, for each kind of link to it.
_FACETS = {
    "objectProducedByAgent": "maker",
    "objectClassifiedAsConcept": "type",
    "objectMadeOfMaterial": "material",
    "objectProductionTechniqueConcept": "technique",
    "objectProducedAtPlace": "place",
    "objectEncounteredAtPlace": "place",
    "entityMemberOfSet": "collection",
}


class RelatedObjects(NamedTuple):
    """Holds other objects by the same maker, or of the same whole, collection or type."""

    path: str
    title: Text
    cards: Sequence[Cards]


class Hierarchy(NamedTuple):
    """Holds where a term or a place stands among others."""

    breadcrumbs: Sequence[tuple[str, Text]]  # the path and title of each above it, from the top
    relations: Sequence[str]  # the reverse links of those beneath it
    is_facet: bool


class Surroundings(NamedTuple):
    """What a record's outputs need to know of other records."""

    lists: Sequence[Listing] = ()
    relations: Sequence[str] = ()
    kin: RelatedObjects | None = None
    stories: Sequence[tuple[str, Text]] = ()
    admitted: Sequence[str] = ()  # the outputs whose review gave it a file
    hierarchy: Hierarchy | None = None


def visual_page(described: DescribedRecord, data: Markup, pages: Pages) -> tuple[str, bytes]:
    """Return the brief page of a visual item whose object's page says it all."""
    file, uri = urls.page_file(described.path), pages.project.urls.absolute(described.path)
    assert described.owner is not None
    path, label = described.owner
    thing = {"@context": CONTEXT, "@id": uri, "@type": "CreativeWork", "name": described.label}
    return pages.render(
        "visual.html",
        Page(file, described.label, canonical=uri, indexed=False),
        shown_on=Anchor(label, pages.home_of(file) + urls.page_file(path)),
        url_of_data=urls.data_file(uri),
        linked_art=data,
        schema_org=script_of(thing),
    )


def record_page(
    described: DescribedRecord,
    data: Markup,
    around: Surroundings,
    formats: Sequence[Format],
    pages: Pages,
) -> tuple[str, bytes]:
    """Return a record's page with its path. `data` is the record's own JSON-LD."""
    view, is_item = described.view, described.is_item
    assert view is not None
    wording, project = pages.wording, pages.project
    file = urls.page_file(view.path)
    home = pages.home_of(file)
    title = title_of(view.path, view.title, pages)
    fields = fields_of(view, is_item, home, pages)
    byline, date = byline_of(view, pages), date_of(view, pages)
    description = wording.line(view.facts.of("description")[:2])
    picture = view.picture
    page = Page(
        file,
        title,
        _shortened(description or ", ".join(filter(None, (byline, date)))),
        pages.address(picture.sharing) if picture and picture.sharing else None,
        view.uri,
        indexed=described.is_listed,
    )
    tag = wording.tag_for(view.title)
    others = [(t, words) for t, words in view.title.items() if t not in project.languages]
    repository = project.repository if described.standing != "minted" else None
    source = described.source
    record = SimpleNamespace(
        title=title,
        language=wording.foreign(tag),
        other_titles=[(t, words) for t, words in others if words != title],
        is_item=is_item,
        kind="" if is_item or view.slug == urls.ALL else getattr(pages.t, "kind_" + view.kind),
        manifest=view.manifest and view.manifest.replace(project.urls.base, pages.root_of(file), 1),
        byline=[wording.shown(maker, home) for maker in named_makers(view)[:3]],
        date=date,
        breadcrumbs=[
            Anchor(wording.pick(name), home + urls.page_file(path))
            for path, name in (around.hierarchy.breadcrumbs if around.hierarchy else ())
        ],
        title_field=fields.pop("title", None),
        whole_field=fields.pop("", None),
        media_field=fields.pop("media", None),
        story=[fields.pop(key) for key in _STORY if key in fields],
        provenance=fields.pop("provenance", None),
        essays=[fields.pop(key) for key in list(fields) if _is_long(key, view)],
        steps=[step_of(event, home, pages) for event in view.provenance],
        details=sorted(fields.values(), key=lambda field: spec_of(field.key).page),
        lists=[shown_list(listing, view.path, home, pages) for listing in around.lists],
        search=_search(view, around, home),
        kin=around.kin and _related_objects(around.kin, home, pages),
        stories=[
            Anchor(wording.pick(name), home + urls.page_file(p)) for p, name in around.stories
        ],
        citation=_citation(view, title, byline, date, pages) if is_item else "",
        formats=formats,
        edm=next((one.path for one in formats if one.output == "edm"), None),
        source=repository.source(source.file, source.first_line) if repository else None,
        history=repository.history(source.file) if repository else None,
    )
    return pages.render(
        "record.html",
        page,
        view=view,
        record=record,
        covered=view.is_covered,
        linked_art=data,
        schema_org=script_of(schema_org(view, description, pages)),
    )


def _is_long(key: str, view: View) -> bool:
    """Tell whether a fact is running text, too long for the narrow column of details."""
    if spec_of(key).section != "story if long" and not key.startswith("note:"):
        return False
    return sum(len(text) for value in view.facts.of(key) for text in value.text.values()) > 280


def _shortened(text: str) -> str:
    if len(text) <= _LONGEST_SUMMARY:
        return text
    return text[:_LONGEST_SUMMARY].rsplit(" ", 1)[0] + "…"


def _search(view: View, around: Surroundings, home: str) -> str:
    """Return the address of a search for the record's objects, or "" if there is none."""
    if not any(listing.name == "objects" for listing in around.lists):
        return ""
    page = home + urls.page_file(urls.SEARCH)
    if view.slug == urls.ALL:
        return page
    relations = list(around.relations)
    if around.hierarchy:
        if not around.hierarchy.is_facet:
            return ""
        relations += around.hierarchy.relations
    facet = next((facet for name, facet in _FACETS.items() if name in relations), None)
    facet = facet or {"concept": "subject", "place": "place"}.get(view.kind)
    return f"{page}?{facet}={facet_key(view.path, facet)}" if facet else ""


def _related_objects(kin: RelatedObjects, home: str, pages: Pages) -> tuple[Anchor, Markup]:
    shared = Anchor(pages.wording.pick(kin.title), home + urls.page_file(kin.path))
    return shared, cards_in(kin.cards, pages)


def _citation(view: View, title: str, byline: str, date: str, pages: Pages) -> str:
    holder = pages.wording.pick(pages.project.publisher.name)
    number = pages.wording.line(view.facts.of("identifier")[:1])
    parts = (", ".join(filter(None, part)) for part in ((byline, title, date), (holder, number)))
    return " ".join(part if part[-1:] in ".?!" else part + "." for part in parts) + " " + view.uri
