"""The confirmed links and the vocabularies are applied to the records."""

from collections.abc import Iterable
from typing import NamedTuple

from predella.link.confirming import (
    confirmed_uris,
    kinds_for,
    merge_records,
    record_named,
    records_by_uri,
)
from predella.link.enriching import Enricher
from predella.link.medium_terms import MediumTerms
from predella.link.register import Register
from predella.model.entries import UnresolvedReference
from predella.problems import Problem, quoted, warning
from predella.project.settings import Project
from predella.project.urls import record_path, slug_of
from predella.vocabularies.keys import without_qualifier
from predella.vocabularies.links import LINKS_FILE, Linking, LinkRow


class AppliedLinks(NamedTuple):
    """What came of the links, beside the changes to the register."""

    wants: list[UnresolvedReference]  # what the records refer to now, and did not
    mediums: MediumTerms
    problems: list[Problem]


def apply_links(
    linking: Linking, wants: Iterable[UnresolvedReference], register: Register, project: Project
) -> AppliedLinks:
    """Merge, enrich and add records as the links say. `wants` are the references so far."""
    rows, vocabulary = linking.confirmed, linking.vocabulary
    mediums = MediumTerms(rows, vocabulary)
    if not rows and not vocabulary:
        return AppliedLinks([], mediums, [])
    confirmed, problems = confirmed_uris(rows, wants, register)
    absorbed = merge_records(confirmed, register, vocabulary)
    holders = [(item, uri) for item, by_uri in confirmed.items() for uri in by_uri]
    for (kind, uri), items in records_by_uri(register).items():
        if vocabulary.get(uri) and not register.with_uri((kind,), uri):
            holders.append((items[0], uri))
    for item, uri in holders:
        register.add_uri(item, uri)
        former = record_path(item.entry.kind, project.urls.slug_of_uri(uri))
        if former != item.entry.path:  # where it was while it was only an ancestor
            register.possible_redirects[former] = item.entry.path

    enricher = Enricher(register, vocabulary, project)
    users = mediums.add_to(register.items.values())
    for want, user in sorted(users.items(), key=lambda pair: pair[0].label or ""):
        row = mediums.rows[slug_of(want.label or "")]
        enricher.record_for(
            want.value, "concept", user, without_qualifier(row.label)[0] or row.name
        )
    enricher.enrich(confirmed, absorbed)

    in_mediums = {slug_of(want.label or "") for want in users}
    for row in rows:
        if slug_of(row.name) not in in_mediums and not record_named(row.name, row.kind, register):
            problems += _for_unused(row, register, project)
    problems += dict.fromkeys(enricher.problems)
    return AppliedLinks([*users, *enricher.wants], mediums, problems)


def _for_unused(row: LinkRow, register: Register, project: Project) -> list[Problem]:
    """Lead the address of a name that no record has any more to the term, if that is published."""
    kind = kinds_for(row.kind)[0]
    item = register.with_uri((kind,), row.uri)
    if item and not item.withheld:
        register.possible_redirects[record_path(kind, slug_of(row.name))] = item.entry.path
        return []
    message = f"no published record has the {row.kind} {quoted(row.name)}"
    hint = "nothing need be done, unless the name or its kind was changed here by mistake"
    return [warning("unused-link", message, hint).at(LINKS_FILE, row.line, "name")]
