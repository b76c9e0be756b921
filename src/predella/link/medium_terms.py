"""An object gets as materials and techniques the parts of its medium that have been confirmed."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from predella.link.additions import Additions
from predella.link.register import Item
from predella.model.entries import Entry, UnresolvedReference
from predella.project.urls import slug_of
from predella.vocabularies.facets import facets_of
from predella.vocabularies.links import LinkRow
from predella.vocabularies.mediums import parts_of
from predella.vocabularies.terms import Vocabulary

_FORMS = {
    "material": ("Material", ("made_of",)),
    "technique": ("Type", ("produced_by", "technique")),
}


class MediumTerms:
    """It knows what each confirmed part of a medium refers to."""

    def __init__(self, confirmed: Sequence[LinkRow] = (), vocabulary: Vocabulary | None = None):
        self.rows: dict[str, LinkRow] = {}  # by the slug of the part, as a material or a technique
        for row in sorted(confirmed, key=lambda row: row.kind not in _FORMS):
            term = vocabulary.get(row.uri) if vocabulary and row.kind == "concept" else None
            facets = facets_of(term, vocabulary) if term and vocabulary else set()
            if "materials" in facets or "activities" in facets:
                row = row._replace(kind="material" if "materials" in facets else "technique")
            if row.kind in _FORMS:
                self.rows.setdefault(slug_of(row.name), row)
        self._wants: dict[str, list[UnresolvedReference]] = {}  # by medium

    def add_to(self, items: Iterable[Item]) -> dict[UnresolvedReference, Entry]:
        """Add the terms to these objects. Return what they refer to, each with its first user."""
        users: dict[UnresolvedReference, Entry] = {}
        for item in items if self.rows else ():
            entry = item.entry
            if not entry.medium or item.withheld:
                continue
            has = keys_filled_by(entry)
            wants = [want for want in self._wants_of(entry.medium) if want.key not in has]
            if wants:
                added = [(want.trail, len(entry.wants) + n) for n, want in enumerate(wants)]
                packed = Additions(entry.packed, added)
                item.entry = replace(entry, packed=packed, wants=(*entry.wants, *wants))
                for want in wants:
                    users.setdefault(want, entry)
        return users

    def _wants_of(self, medium: str) -> list[UnresolvedReference]:
        if medium not in self._wants:
            by_uri: dict[str, UnresolvedReference] = {}
            for part in parts_of(medium):
                row = self.rows.get(slug_of(part))
                if row:
                    type, trail = _FORMS[row.kind]
                    want = UnresolvedReference("uri", ("concept",), row.uri, type, part, (), trail)
                    by_uri.setdefault(row.uri, want)
            self._wants[medium] = list(by_uri.values())
        return self._wants[medium]


def keys_filled_by(entry: Entry) -> set[str]:
    """Return the keys under which an object names terms of its own, which come before a medium."""
    return {want.trail[-1] for want in entry.wants}
