"""Finding the ledger that a build continues from."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from predella.history.ledger import Ledger
from predella.history.ledger_file import BadLedger, NewerLedger, decode
from predella.history.lineage import joined
from predella.problems import Problem, error
from predella.project.settings import SEED_FILE, SETTINGS_FILE, Project
from predella.project.site_folder import entries_of
from predella.project.urls import LEDGER, SITE_MARKER

LIVE_SITE = "base_url"  # as a value of --previous, it stands for that setting
_URL = re.compile(r"https?://", re.IGNORECASE)
_PASSWORD = re.compile(r"(?<=://)[^/@]*@")
_REMEDY = (
    "try again, or give --previous a folder with a sound copy of ledger.json. Only if nothing was"
    " ever published there, build once without it: that starts the feed and the tombstones anew."
    " In a workflow that has LEDGER_FROM, change that"
)


class Previous(NamedTuple):
    """The ledger of the last publication, if there was one, and what there is to say of it."""

    ledger: Ledger | None = None
    notes: Sequence[str] = ()
    errors: Sequence[Problem] = ()


def read_previous(project: Project, sources: Sequence[str], site: Path) -> Previous:
    """Read the ledgers at the values of `--previous`, and the one that `upgrade` has left.

    `site` is the folder that the build will replace, which need not exist yet.
    """
    found: list[Ledger] = []
    lacking: list[str] = []
    for source in sources:
        place = project.urls.settled_base if source == LIVE_SITE else source
        shown = _PASSWORD.sub("", place)
        try:
            data = _fetched(place) if _URL.match(place) else _read(Path(place), site)
            if data is None:
                lacking.append(shown)
            else:
                found.append(decode(data))
        except BadLedger as failure:
            hint = "install that version" if isinstance(failure, NewerLedger) else _REMEDY
            message = f"the ledger of the published site at {shown} cannot be used: {failure}"
            return Previous(errors=[error("bad-ledger", message, hint).at(SETTINGS_FILE)])
    found.sort(key=lambda ledger: ledger.time)
    try:
        seed = _seed_of(project)
    except BadLedger as failure:
        hint = "restore it from git; once a site has been published from it, it may be deleted"
        fault = error("bad-ledger", f"this ledger cannot be used: {failure}", hint)
        return Previous(errors=[fault.at(SEED_FILE)])
    notes = _notes(project, lacking, bool(found), bool(seed))
    return Previous(joined([seed, *found] if seed else found), notes)


def _fetched(url: str) -> bytes | None:
    from predella.history.fetching import fetch  # slow to import

    if _PASSWORD.search(url):
        raise BadLedger("an address with a password is not taken, so download the file first")
    return fetch(url if url.endswith(".json") else f"{url.rstrip('/')}/{LEDGER}")


def _read(place: Path, site: Path) -> bytes | None:
    """Return the ledger in a folder or a file, or None where there plainly is none yet."""
    try:
        file = place if place.is_file() else place / LEDGER
        if file.is_file():
            return file.read_bytes()
        if not place.exists():
            if place.resolve() == site.resolve():
                return None
            raise BadLedger("there is no such folder")
        if (place / SITE_MARKER).exists() or not entries_of(place):
            return None
    except (OSError, ValueError) as failure:
        raise BadLedger(f"it cannot be read ({failure})") from None
    raise BadLedger(f"that folder has no {LEDGER}, and is not a site that Predella has built")


def _seed_of(project: Project) -> Ledger | None:
    file = project.root / SEED_FILE
    if project.history != "ledger" or not file.exists():
        return None
    if not file.is_file() or not file.resolve().is_relative_to(project.root):
        raise BadLedger("it is not a file of this project")
    return decode(file.read_bytes())


def _notes(project: Project, lacking: Sequence[str], has_ledger: bool, has_seed: bool) -> list[str]:
    places = " or ".join(lacking)
    if has_ledger:
        return [f"there is no ledger at {places}, so the other one is used"] if lacking else []
    if project.history == "git":
        return [f"there is no ledger at {places}, so git tells the history"] if lacking else []
    cause = f"there is no ledger at {places}" if lacking else "no --previous was given"
    if has_seed:
        return [f"{cause}, so this is the first publication since the upgrade ({SEED_FILE})"]
    note = f"{cause}, so this is a first publication: its feed starts now, with no tombstones"
    if lacking:
        note += ". If the site has moved, give --previous its old address"
    return [note]
