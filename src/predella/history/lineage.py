"""Ledgers that do not continue one another, as after a build from a stale copy or from none."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from pathlib import Path

from predella.execution import cache
from predella.history.ledger import Ledger
from predella.history.ledger_file import BadLedger, decode, peek_at_continues
from predella.problems import Problem, warning
from predella.problems.reporting import counted
from predella.project.settings import SETTINGS_FILE, Project
from predella.project.urls import LEDGER


def joined(ledgers: Sequence[Ledger]) -> Ledger | None:
    """Return one ledger with the memory of all. The last decides where they differ."""
    continued = {id for ledger in ledgers for id in ledger.continues}
    latest = {ledger.id: ledger for ledger in ledgers if ledger.id not in continued}
    return reduce(_join, latest.values()) if latest else None


def _join(older: Ledger, newer: Ledger) -> Ledger:
    """A harvester may have seen either, so all that they do not share is announced again."""
    entries = {}
    for path in older.entries.keys() | newer.entries.keys():
        both = [ledger.entries[path] for ledger in (older, newer) if path in ledger.entries]
        published = [entry for entry in both if not entry.is_withdrawn]
        if len(both) == 2 and both[0] == both[1]:
            entries[path] = both[0]
        elif published:
            created = min(filter(None, (entry.created for entry in published)), default="")
            entries[path] = published[-1]._replace(digest="", created=created)
        else:
            entries[path] = both[-1]._replace(modified="")
    return replace(
        newer,
        time=max(older.time, newer.time),
        entries=entries,
        redirects=older.redirects | newer.redirects,
        files=older.files | newer.files,
        former_files=older.former_files | newer.former_files,
        continues=tuple(dict.fromkeys((*older.lineage, *newer.lineage))),
        id="",
    )


def keep_replaced_ledger(
    project: Project, site: Path, previous: Ledger | None, ledger: Ledger
) -> list[Problem]:
    """Keep a copy of a site's ledger, and warn, if it has addresses that the next one lacks.

    A trial build may replace another from the same start. The live folder of a server holds none.
    """
    if project.history != "ledger" or not (site / LEDGER).is_file():
        return []
    data, lineage = (site / LEDGER).read_bytes(), set(previous.lineage if previous else ())
    is_live = project.host in ("nginx", "apache") and not site.is_relative_to(project.root)
    if not is_live and peek_at_continues(data) <= lineage:
        return []
    try:
        replaced = decode(data)
    except BadLedger:
        return []
    lost = {*replaced.entries, *replaced.redirects} - {*ledger.entries, *ledger.redirects}
    folder = cache.cache_folder(project.root)
    if replaced.id in lineage or not lost or not folder:
        return []
    copy = folder.with_name("replaced-ledger.json")
    copy.unlink(missing_ok=True)
    copy.write_bytes(data)
    some = counted(len(lost), "address", "addresses")
    message = f"the site that this one replaces remembered {some} that this one does not"
    hint = f"if that site was public, build again and add --previous .predella/{copy.name}"
    return [warning("ledger-replaced", message, hint).at(SETTINGS_FILE)]
