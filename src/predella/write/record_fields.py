"""Prepares a record's fields, enrichments and provenance for its template."""

from collections.abc import Sequence
from typing import NamedTuple
from urllib.parse import urlencode

from predella.dates import show_date
from predella.describe.views import Enrichment, Event, Fact, Value, View
from predella.model.annotations import anchor_of
from predella.model.rights import Licence
from predella.project import urls
from predella.read.fields.enrichments import TARGET_KEYS
from predella.write.pages import Pages
from predella.write.wording import ShownRow, ShownValue


class ShownEnrichment(NamedTuple):
    """Holds an enrichment, as the page shows it."""

    value: ShownValue
    direction: str
    creator: ShownValue
    created: str
    day: str
    sources: Sequence[str]
    licence: Licence
    data: str


class PageField(NamedTuple):
    """Holds one fact with its enrichments, as the page shows it."""

    key: str
    anchor: str
    label: str
    values: Sequence[ShownValue]
    voices: Sequence[ShownEnrichment]  # its enrichments, under the name that templates know
    contribute: str  # the address of the form, if there is one for this field


class ProvenanceStep(NamedTuple):
    """Holds one event of the provenance, as the page shows it."""

    type: str
    href: str
    heading: str
    name: str
    doubt: str
    date: str
    givers: Sequence[ShownValue]
    takers: Sequence[ShownValue]
    rows: Sequence[ShownRow]
    follows_gap: bool


def fields_of(view: View, is_item: bool, home: str, pages: Pages) -> dict[str, PageField]:
    """Return a field for each fact, and an empty one where an enrichment or form needs it."""
    wording = pages.wording
    enrichments: dict[str, list[ShownEnrichment]] = {}
    for enrichment in view.enrichments:
        shown = _shown_enrichment(enrichment, home, pages)
        enrichments.setdefault(enrichment.field, []).append(shown)
    form = ""
    if is_item and pages.project.repository:
        # An id that is a URI of this site depends on where the site is published.
        about = view.slug if pages.project.urls.own_path(view.id) else view.id
        query = urlencode({"about": about, "title": wording.pick(view.title)[:120]})
        form = f"{home}{urls.page_file(urls.CONTRIBUTE)}?{query}"
    # An enrichment may be about what the record lacks, and its anchor must still be there.
    empty = list(enrichments)
    if form:
        empty += ("title", "")
    if view.provenance:
        empty.append("provenance")
    facts = dict.fromkeys(empty, Fact([])) | view.facts if empty else view.facts
    fields = {
        key: PageField(
            key,
            "" if fact.heading else anchor_of(key),
            wording.label(key, fact),
            wording.row(key, fact, home).values if fact.values else (),
            enrichments.get(key, ()),
            f"{form}&field={anchor_of(key)}" if form and key in TARGET_KEYS else form,
        )
        for key, fact in facts.items()
    }
    return {key: field for key, field in fields.items() if field.values or key in empty}


def _as_contributed(value: Value, home: str, pages: Pages) -> ShownValue:
    """Return a contributor's value with its address in full: a reader must see what is claimed."""
    shown = pages.wording.shown(value, home)
    return shown if value.span else shown._replace(text=pages.wording.pick(value.text))


def _shown_enrichment(enrichment: Enrichment, home: str, pages: Pages) -> ShownEnrichment:
    wording = pages.wording
    value = _as_contributed(enrichment.value, home, pages)
    return ShownEnrichment(
        value._replace(html=""),  # a contributor's text is never markup
        enrichment.direction or "auto",
        _as_contributed(enrichment.creator, home, pages),
        enrichment.created,
        wording.made_date(show_date(enrichment.created)),
        enrichment.sources,
        enrichment.licence,
        urls.data_file(enrichment.path),
    )


def step_of(event: Event, home: str, pages: Pages) -> ProvenanceStep:
    """Return an event of the provenance in the page's language."""
    wording = pages.wording
    methods = ", ".join(wording.term(method.text) for method in wording.chosen(event.methods))
    heading = methods or getattr(pages.t, "event_" + event.type)
    return ProvenanceStep(
        event.type,
        home + urls.page_file(event.path) if event.path else "",
        heading[:1].upper() + heading[1:],
        wording.pick(event.name),
        wording.term(event.doubt),
        wording.date(event.date) if event.date else "",
        [wording.shown(giver, home) for giver in wording.chosen(event.givers)],
        [wording.shown(taker, home) for taker in wording.chosen(event.takers)],
        wording.rows(event.facts, home),
        event.follows_gap,
    )
