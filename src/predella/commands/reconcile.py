"""`predella reconcile`."""

import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import urlsplit

from tqdm import tqdm

from predella.link.names_in_use import NameInUse, names_in_use
from predella.pipeline.inventory import take_inventory
from predella.problems import Problem, Refused, reporting
from predella.problems.reporting import counted, printable
from predella.project.settings import Project
from predella.read.vocabularies.links import read_links
from predella.reconcile import links_file
from predella.reconcile.asked import AskedNames
from predella.reconcile.client import Client, ServiceFailure
from predella.reconcile.details import DetailFetcher
from predella.reconcile.links_file import BrokenLinks, is_settled, name_key, rows_by_name
from predella.reconcile.local import LocalMatcher
from predella.reconcile.protocol import ServiceMatcher, query_for
from predella.reconcile.services import SERVICES, Service, service_named
from predella.vocabularies.links import LINKS_FILE, VOCABULARIES_FOLDER, LinkRow
from predella.vocabularies.terms import Vocabulary


def run(root: Path, service_name: str | None, accepts_sure: bool) -> int:
    """Propose links for the names that have none, and return the exit status."""
    service = service_named(service_name) if service_name else None
    inventory = take_inventory(root, skips_invalid=True)  # one that is misread may be a draft
    collection, vocabulary = inventory.collection, inventory.linking.vocabulary
    errors = [problem for problem in inventory.problems if problem.severity == "error"]
    of_links = [one for one in errors if one.file.startswith((LINKS_FILE, VOCABULARIES_FOLDER))]
    if not collection or of_links:
        return _refuse(of_links or errors, root)
    if errors:
        _say(f"note: records with errors are passed over; `predella check` shows {len(errors):,}")
    project = collection.project
    client = _client_for(project) if service else None
    names = [name for name in names_in_use(collection) if not name.is_linked]
    status = 0
    try:
        added = _propose_locally(names, vocabulary, project.root)
        if service and client:
            status = _propose_from(service, client, names, vocabulary, project.root, added)
        accepted = links_file.accept_sure(project.root) if accepts_sure else 0
    except BrokenLinks as broken:
        return _refuse(broken.problems, root)
    if service and client and not status:
        _fetch_details(service, client, vocabulary, project.root)
    _sum_up(names, added, accepted, project.root)
    if not vocabulary and not service:
        _say(
            f"note: there is nothing to match against: put SKOS in {VOCABULARIES_FOLDER}/,"
            f" or add --service with {', '.join(SERVICES)} or an address"
        )
    return status


def _say(text: str) -> None:
    tqdm.write(printable(text), file=sys.stderr)


def _refuse(errors: list[Problem], root: Path) -> int:
    sys.stderr.write(reporting.as_text(errors, root))
    _say(f"Mend these first. Every decision in {LINKS_FILE} is as it was.")
    return 1


def _client_for(project: Project) -> Client:
    contact = project.publisher.email or project.publisher.url
    if not contact:
        raise Refused(
            "services want to know whom to contact about their use:"
            " give the publisher an email or a url in content/site.yaml"
        )
    return Client(contact, project.language, _say)


def _open_names(names: Sequence[NameInUse], root: Path, source: str | None) -> list[NameInUse]:
    """Return the names that are not settled, less those for which `source` has made proposals."""
    known = rows_by_name(read_links(root)[0].rows)
    with_rows = ((name, known.get(name_key(name.kind, name.name), [])) for name in names)
    return [
        name
        for name, rows in with_rows
        if not is_settled(rows) and all(row.source != source for row in rows)
    ]


def _propose_locally(names: list[NameInUse], vocabulary: Vocabulary, root: Path) -> list[LinkRow]:
    waiting = _open_names(names, root, None) if vocabulary else []
    if not waiting:
        return []
    matcher = LocalMatcher(vocabulary)
    progress = tqdm(waiting, "matching", leave=False, unit=" names", disable=None)
    return links_file.add_proposals(root, [(one, matcher.proposals_for(one)) for one in progress])


def _propose_from(
    service: Service,
    client: Client,
    names: list[NameInUse],
    vocabulary: Vocabulary,
    root: Path,
    added: list[LinkRow],
) -> int:
    """Save each batch's proposals as it comes, and note them in `added`. Return the exit status."""
    asked = AskedNames(root, service.name)
    waiting = [name for name in _open_names(names, root, service.name) if name not in asked]
    if not waiting:
        return 0
    hosts = ", ".join(sorted({urlsplit(service.endpoint_for(one).url).netloc for one in waiting}))
    _say(
        f'Sending {counted(len(waiting), "published name")}, such as "{query_for(waiting[0])}",'
        f" to {hosts}, with the publisher's contact address. Nothing else is sent."
    )
    with tqdm(
        desc=service.slug, total=len(waiting), leave=False, unit=" names", disable=None
    ) as bar:
        done = 0
        try:
            for batch in ServiceMatcher(service, client, vocabulary).batches(waiting):
                found = [(waiting[number], proposals) for number, proposals in batch.items()]
                added += links_file.add_proposals(root, found, service.name)
                if any(batch.values()):  # or else the source behind the service may be down
                    asked.add([name for name, _ in found])
                done += len(batch)
                bar.update(len(batch))
        except ServiceFailure as failure:
            left = counted(len(waiting) - done, "name")
            _say(f"error: {hosts} has not answered for {left}: {failure}")
            _say("  = what it gave before is saved; run the same command later to go on")
            return 1
    return 0


def _fetch_details(service: Service, client: Client, vocabulary: Vocabulary, root: Path) -> None:
    def is_its(row: LinkRow) -> bool:
        return row.source == service.name or row.uri.startswith(service.prefix or "\0")

    confirmed = (row for row in read_links(root)[0].rows if row.status == "confirmed")
    uris = [*dict.fromkeys(r.uri for r in confirmed if is_its(r) and not vocabulary.get(r.uri))]
    file = f"{VOCABULARIES_FOLDER}/{service.slug}-confirmed.nt"
    if not uris:
        return
    if not (root / file).resolve().is_relative_to(root):
        raise Refused(f"{file} is a link to something outside the project")
    hosts = ", ".join(sorted({urlsplit(uri).netloc for uri in uris}))
    _say(
        f"Fetching the labels and parents of {counted(len(uris), 'term')} from {hosts} into {file}."
    )
    fetcher = DetailFetcher(root / file, client, vocabulary)
    for uri in tqdm(uris, "fetching", leave=False, unit=" terms", disable=None):
        try:
            fetcher.fetch(uri)
        except ServiceFailure as failure:
            _say(f"warning: {uri} was not fetched: {failure}")
            if failure.status not in (400, 404, 406, 410):  # the host has failed, not the term
                _say("  = the links hold without it; run the same command later to go on")
                return


def _sum_up(names: list[NameInUse], added: list[LinkRow], accepted: int, root: Path) -> None:
    known = rows_by_name(read_links(root)[0].rows)
    states: Counter[str] = Counter()
    for name in names:
        statuses = {row.status for row in known.get(name_key(name.kind, name.name), ())}
        states[next((s for s in ("confirmed", "sure", "proposed") if s in statuses), "none")] += 1
    _say(
        f"Added {counted(len(added), 'row')} to {LINKS_FILE}, and confirmed {accepted:,} sure ones."
    )
    _say(
        f"Without a link: {states['sure']:,} names with a sure candidate, {states['proposed']:,}"
        f" with candidates to choose from, and {states['none']:,} with none."
    )
    if states["sure"] or states["proposed"]:
        _say(
            "Nothing is published until its status is confirmed. Open the file in a spreadsheet,"
            " or confirm all sure rows with --accept-sure."
        )
