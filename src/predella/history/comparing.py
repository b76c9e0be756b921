"""Comparing the records and pages of a build with those of the last publication."""

from collections.abc import Container, Mapping, Sequence
from hashlib import blake2b

from predella.history.ledger import Ledger, LedgerEntry, last_of_chain, role_of
from predella.link.collection import Collection
from predella.link.redirects import published_paths
from predella.project.urls import INDEX
from predella.read.pages import MarkdownPage

_PAGE_TYPE = "WebPage"


def next_entries(
    before: Mapping[str, LedgerEntry],
    collection: Collection,
    pages: Sequence[MarkdownPage],
    time: str,
) -> dict[str, LedgerEntry]:
    """Return the ledger's entries with what is new and what has gone at `time`.

    Which records have changed is known only when they are written: see `note_digests`.
    """
    entries = {}
    for item in collection.items:
        path, role = item.entry.path, role_of(item)
        entry = before.get(path)
        if not entry or entry.digest is None or not entry.created:
            entry = LedgerEntry(item.type, role, "", time, time)
        elif entry.type != item.type or entry.role != role:
            entry = entry._replace(type=item.type, role=role)
        entries[path] = entry
    for page in pages:
        if page.path != INDEX:
            entries[page.path] = _page_entry(page, before.get(page.path), time)
    for path in before.keys() - entries.keys():
        entry = before[path]
        is_announced = entry.is_withdrawn and entry.modified
        entries[path] = entry if is_announced else entry._replace(digest=None, modified=time)
    return entries


def _page_entry(page: MarkdownPage, before: LedgerEntry | None, time: str) -> LedgerEntry:
    words = ascii((page.title, page.description, page.markdown))
    digest = blake2b(words.encode(), digest_size=8).hexdigest()
    if not before or before.is_withdrawn or not before.created:
        return LedgerEntry(_PAGE_TYPE, "page", digest, time, time)
    return before if before.digest == digest else before._replace(digest=digest, modified=time)


def note_digests(ledger: Ledger, digests: Mapping[str, str], time: str) -> None:
    """Put the digests of written records into the ledger. One that differs is updated at `time`.

    Without a time, the entries keep those that git has given them.
    """
    entries = ledger.entries
    for path, digest in digests.items():
        entry = entries[path]
        if entry.digest != digest:
            modified = time or entry.modified
            entries[path] = LedgerEntry(entry.type, entry.role, digest, entry.created, modified)


def next_redirects(
    previous: Mapping[str, str],
    known: Container[str] | None,
    collection: Collection,
    pages: Sequence[MarkdownPage],
) -> tuple[dict[str, str], dict[str, str]]:
    """Return all the redirects to remember, and those of them that lead to something published.

    Each goes straight to the end of its chain. `known` has the paths that were ever published,
    where that can be told.
    """
    implied = collection.implied_redirects
    if known is not None:
        implied = {old: new for old, new in implied.items() if old in known or old in previous}
    moves = {**previous, **implied, **collection.redirects}
    if not moves:
        return {}, {}
    published = published_paths(collection, pages)
    remembered = {
        former: last_of_chain(former, moves, published)
        for former in sorted(moves.keys() - published)
    }
    return remembered, {former: to for former, to in remembered.items() if to in published}
