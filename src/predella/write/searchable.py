"""What search knows of an object."""

from predella import markup
from predella.describe.views import View
from predella.write.cards import byline_of, date_of
from predella.write.pages import Pages
from predella.write.search import SearchDocument

_FACETS = {
    "types": "type",
    "genres": "type",
    "scientific_name": "type",
    "taxonomy": "type",
    "makers": "maker",
    "materials": "material",
    "techniques": "technique",
    "made_in": "place",
    "places": "place",
    "location": "place",
    "find_spot": "place",
    "subjects": "subject",
    "collections": "collection",
}
_PROSE = (
    "description",
    "medium",
    "inscriptions",
    "culture",
    "period",
    "credit",
    "notes",
    "content",
    *("found_by", "habitat", "series", "edition", "condition"),
    *("acquisition", "exhibitions", "literature"),
)


def facet_key(path: str, facet: str) -> str:
    """The slug, with the kind before it where that is not the facet's usual one."""
    kind, _, slug = path.partition("/")
    is_usual = kind in ("concept", "set") or (facet, kind) in (
        ("maker", "person"),
        ("place", "place"),
    )
    return slug if is_usual else f"{kind}.{slug}"


def searchable(view: View, pages: Pages) -> SearchDocument:
    wording, facts = pages.wording, view.facts
    title = wording.pick(view.title)
    facets: dict[str, dict[str, str]] = {}
    prose: list[str] = []
    for key, fact in facts.items():
        if facet := _FACETS.get(key):
            for value in fact.values:
                if value.path:
                    facets.setdefault(facet, {})[facet_key(value.path, facet)] = wording.pick(
                        value.text
                    )
        elif key in _PROSE or fact.heading:
            for value in wording.chosen(fact.values):
                text = wording.pick(value.text)
                prose.append(markup.to_plain(text, value.format) if value.format else text)
    for event in view.provenance:
        if event.path is None:  # the acquisition, which has no page to be found by
            prose += (wording.term(value.text) for value in (*event.methods, *event.givers))
    for value in facts.of("on_view"):
        facets["on_view"] = {value.text[""].replace(" ", "-"): wording.term(value.text)}
    names = [name for value in facts.of("alternative_titles") for name in value.text.values()]
    numbers = (*facts.of("identifier"), *facts.of("other_identifiers"))
    picture = view.picture
    return SearchDocument(
        view.path,
        title,
        byline_of(view, pages),
        date_of(view, pages),
        view.years,
        picture.thumbnail if picture else None,
        tuple(number for value in numbers for number in value.text.values())
        or (() if "://" in view.id else (view.id,)),
        (*(other for other in view.title.values() if other != title), *names),
        tuple(prose),
        {facet: tuple(values.items()) for facet, values in facets.items()},
    )
