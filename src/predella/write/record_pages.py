"""The page of a record."""

import re
from collections.abc import Sequence
from dataclasses import replace
from types import SimpleNamespace
from typing import NamedTuple
from urllib.parse import urlencode

from markupsafe import Markup

from predella import urls
from predella.dates import show_date
from predella.describe.views import Enrichment, Event, Fact, Measure, View
from predella.model.annotations import anchor_of
from predella.project import Text
from predella.read.fields.enrichments import TARGET_KEYS
from predella.rights import Licence
from predella.write.cards import Cards, byline_of, date_of, named_makers
from predella.write.lists import Listing, cards_in, shown_list, title_of
from predella.write.pages import Anchor, Page, Pages, script_of
from predella.write.schema_org import schema_org
from predella.write.searchable import facet_key
from predella.write.wording import Row, Shown

_STORY = ("description", "content")
_ESSAYS = ("notes", "exhibitions", "literature", "inscriptions")
# The order of a museum label. Other facts follow where the star stands.
_ORDER = """
    makers collectors date made_in birth_date birth_place death_date death_place founding_date
    founding_place dissolution_date place object types genres styles nationalities occupations
    culture period medium materials techniques dimensions extent inscriptions language subjects
    places location alternative_titles alternative_names part_of parts broader collections
    key_objects * identifier other_identifiers credit owners current_location rights shows carries
    web_pages same_as
""".split()  # noqa: SIM905
_RANKS = {key: rank for rank, key in enumerate(_ORDER)}
_LONGEST_SUMMARY = 240
_NUMBER = re.compile(r"\d+(?:\.\d+)?")
# By which search narrows to a record's objects, for each kind of link to it.
_FACETS = {
    "objectProducedByAgent": "maker",
    "objectClassifiedAsConcept": "type",
    "objectMadeOfMaterial": "material",
    "objectProductionTechniqueConcept": "technique",
    "objectProducedAtPlace": "place",
    "entityMemberOfSet": "collection",
}


class Kin(NamedTuple):
    """Other objects by the same maker, or of the same whole, collection or type."""

    path: str
    title: Text
    cards: Sequence[Cards]


class Surroundings(NamedTuple):
    """What a record's outputs need to know of other records."""

    lists: Sequence[Listing] = ()
    relations: Sequence[str] = ()
    kin: Kin | None = None
    stories: Sequence[tuple[str, Text]] = ()
    in_edm: bool = False


ALONE = Surroundings()


class Standing(NamedTuple):
    source: tuple[str, int] | None  # its file and line, for the links to the repository
    is_item: bool
    is_indexed: bool  # not so where it only repeats part of its object's page


class Voice(NamedTuple):
    """An enrichment on the page."""

    value: Shown
    direction: str
    creator: Shown
    created: str
    day: str
    sources: Sequence[str]
    licence: Licence
    data: str


class Field(NamedTuple):
    key: str
    anchor: str
    label: str
    values: Sequence[Shown]
    voices: Sequence[Voice]
    contribute: str  # the address of the form, if there is one for this field


class Step(NamedTuple):
    type: str
    href: str
    heading: str
    name: str
    doubt: str
    date: str
    givers: Sequence[Shown]
    takers: Sequence[Shown]
    rows: Sequence[Row]
    follows_gap: bool


def record_page(
    view: View,
    data: Markup,
    standing: Standing,
    around: Surroundings,
    pages: Pages,
) -> tuple[str, bytes]:
    """`data` is the record's own JSON-LD."""
    source, is_item = standing.source, standing.is_item
    wording, project = pages.wording, pages.project
    file = urls.page_file(view.path)
    home = pages.home_of(file)
    title = title_of(view.path, view.title, pages)
    fields = _fields(view, is_item, home, pages)
    byline, date = byline_of(view, pages), date_of(view, pages)
    description = wording.line(view.facts.of("description")[:2])
    picture = view.picture
    page = Page(
        file,
        title,
        _shortened(description or ", ".join(filter(None, (byline, date)))),
        pages.address(picture.sharing) if picture and picture.sharing else None,
        view.uri,
        indexed=standing.is_indexed,
    )
    tag = wording.tag_for(view.title)
    others = [(t, words) for t, words in view.title.items() if t not in project.languages]
    repository = project.repository
    record = SimpleNamespace(
        title=title,
        language=wording.foreign(tag),
        other_titles=[(t, words) for t, words in others if words != title],
        is_item=is_item,
        kind="" if is_item or view.slug == urls.ALL else getattr(pages.t, "kind_" + view.kind),
        manifest=view.manifest and view.manifest.replace(project.urls.base, pages.root_of(file), 1),
        byline=[wording.shown(maker, home) for maker in named_makers(view)[:3]],
        date=date,
        title_field=fields.pop("title", None),
        whole_field=fields.pop("", None),
        media_field=fields.pop("media", None),
        story=[fields.pop(key) for key in _STORY if key in fields],
        provenance=fields.pop("provenance", None),
        essays=[fields.pop(key) for key in list(fields) if _is_long(key, view)],
        steps=[_step(event, home, pages) for event in view.provenance],
        details=sorted(fields.values(), key=lambda field: _RANKS.get(field.key, _RANKS["*"])),
        lists=[shown_list(listing, view.path, home, pages) for listing in around.lists],
        search=_search(view, around, home),
        kin=around.kin and _kin(around.kin, home, pages),
        stories=[
            Anchor(wording.pick(name), home + urls.page_file(p)) for p, name in around.stories
        ],
        citation=_citation(view, title, byline, date, pages) if is_item else "",
        edm=urls.edm_file(view.path) if around.in_edm else None,
        source=repository.source(*source) if repository and source else None,
        history=repository.history(source[0]) if repository and source else None,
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
    """Running text is hard to read in the narrow column of details."""
    if key not in _ESSAYS and not key.startswith("note:"):
        return False
    return sum(len(text) for value in view.facts.of(key) for text in value.text.values()) > 280


def _shortened(text: str) -> str:
    if len(text) <= _LONGEST_SUMMARY:
        return text
    return text[:_LONGEST_SUMMARY].rsplit(" ", 1)[0] + "…"


def _fields(view: View, is_item: bool, home: str, pages: Pages) -> dict[str, Field]:
    wording = pages.wording
    voices: dict[str, list[Voice]] = {}
    for enrichment in view.enrichments:
        voices.setdefault(enrichment.field, []).append(_voice(enrichment, home, pages))
    form = ""
    if is_item and pages.project.repository:
        query = urlencode({"about": view.id, "title": wording.pick(view.title)[:120]})
        form = f"{home}{urls.page_file(urls.CONTRIBUTE)}?{query}"
    # An enrichment may be about what the record lacks, and its anchor must still be there.
    empty = [
        *voices,
        *(("title", "") if form else ()),
        *(("provenance",) if view.provenance else ()),
    ]
    facts = dict.fromkeys(empty, Fact([])) | view.facts if empty else view.facts
    if "dimensions" in facts:
        facts = facts | {"dimensions": _without_repeats(facts["dimensions"])}
    return {
        key: Field(
            key,
            "" if fact.heading else anchor_of(key),
            wording.label(key, fact),
            wording.row(key, fact, home).values if fact.values else (),
            voices.get(key, ()),
            form and (f"{form}&field={anchor_of(key)}" if key in TARGET_KEYS else form),
        )
        for key, fact in facts.items()
    }


def _without_repeats(dimensions: Fact) -> Fact:
    """A measurement needs no place of its own where the words have its number and its unit."""
    words = [
        (text, _NUMBER.findall(text)) for one in dimensions.values for text in one.text.values()
    ]

    def is_new(measure: Measure) -> bool:
        number, _, unit = measure.amount.partition(" ")
        giving = [numbers for text, numbers in words if number in numbers and unit in text]
        for numbers in giving:
            numbers.remove(number)  # it stands for one measurement only
        return not giving

    values = []
    for value in dimensions.values:
        if value.text or value.facts:
            values.append(value)
        elif measures := tuple(filter(is_new, value.measures)):
            values.append(replace(value, measures=measures))
    return Fact(values)


def _voice(enrichment: Enrichment, home: str, pages: Pages) -> Voice:
    wording = pages.wording
    value = wording.shown(enrichment.value, home)
    return Voice(
        value._replace(html=""),  # a contributor's text is never markup
        enrichment.direction or "auto",
        wording.shown(enrichment.creator, home),
        enrichment.created,
        wording.made_date(show_date(enrichment.created)),
        enrichment.sources,
        enrichment.licence,
        urls.data_file(enrichment.path),
    )


def _step(event: Event, home: str, pages: Pages) -> Step:
    wording = pages.wording
    methods = ", ".join(wording.term(method.text) for method in event.methods)
    heading = methods or getattr(pages.t, "event_" + event.type)
    return Step(
        event.type,
        home + urls.page_file(event.path) if event.path else "",
        heading[:1].upper() + heading[1:],
        wording.pick(event.name),
        wording.term(event.doubt),
        wording.date(event.date) if event.date else "",
        [wording.shown(giver, home) for giver in event.givers],
        [wording.shown(taker, home) for taker in event.takers],
        wording.rows(event.facts, home),
        event.follows_gap,
    )


def _search(view: View, around: Surroundings, home: str) -> str:
    if not any(listing.name == "objects" for listing in around.lists):
        return ""
    page = home + urls.page_file(urls.SEARCH)
    if view.slug == urls.ALL:
        return page
    facet = next((facet for name, facet in _FACETS.items() if name in around.relations), None)
    facet = facet or {"concept": "subject", "place": "place"}.get(view.kind)
    return f"{page}?{facet}={facet_key(view.path, facet)}" if facet else ""


def _kin(kin: Kin, home: str, pages: Pages) -> tuple[Anchor, Markup]:
    shared = Anchor(pages.wording.pick(kin.title), home + urls.page_file(kin.path))
    return shared, cards_in(kin.cards, pages)


def _citation(view: View, title: str, byline: str, date: str, pages: Pages) -> str:
    holder = pages.wording.pick(pages.project.publisher.name)
    number = pages.wording.line(view.facts.of("identifier")[:1])
    parts = (", ".join(filter(None, part)) for part in ((byline, title, date), (holder, number)))
    return " ".join(part if part[-1:] in ".?!" else part + "." for part in parts) + " " + view.uri
