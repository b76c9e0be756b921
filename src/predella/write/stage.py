"""The write stage: every output writes its files into the next site."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Protocol

from predella import hosting, media
from predella.describe.stage import Description
from predella.execution.chunks import in_stable_chunks
from predella.execution.file_stamps import size_in
from predella.execution.runner import Reuse, Runner
from predella.history.files import file_routes
from predella.link.collection import Collection
from predella.link.register import Item
from predella.problems import Problem
from predella.project import urls
from predella.write import remembering
from predella.write.files import SiteWriter, Written
from predella.write.jobs import CombineJob, ListsJob, RecordsJob, write_job
from predella.write.outputs.interface import Output
from predella.write.outputs.registry import outputs_of
from predella.write.outputs.website import pages_of_retired_languages
from predella.write.pages import pages_of
from predella.write.plan import Review, SitePlan

_LISTS_A_CHUNK = 40
_HUBS_A_CHUNK = 50

_List = tuple[str, str, object]  # its path, the output that it belongs to, and that output's job


class PresentFiles(Protocol):
    """The files that the next site's folder has already, from the last build."""

    def has(self, files: Written) -> bool:
        """Tell whether all of these are there, unchanged."""

    def claim(self, files: Written) -> None:
        """Note that these belong to the next site."""

    def sweep(self) -> None:
        """Remove the files that nothing has claimed."""


def review_records(
    collection: Collection, description: Description, runner: Runner
) -> dict[str, Review]:
    """Let each output judge the records, and return what they found, by their names."""
    reviews = {}
    with runner.timed("write"):
        for name, output in outputs_of(collection.project).items():
            review = output.review(collection, description, runner)
            if review:
                reviews[name] = review
    return reviews


def write_site(
    plan: SitePlan, folder: Path, present: PresentFiles, runner: Runner
) -> list[Problem]:
    """Write every output into the staging folder; return the host's limits that it breaks."""
    project, history = plan.site.project, plan.history
    others: list[str] = []
    with runner.timed("write"):
        outputs = outputs_of(project)
        lists = [
            (path, name, job) for name, one in outputs.items() for path, job in one.list_jobs(plan)
        ]
        layout = hosting.plan_layout(project.host, _numerous_paths(plan, outputs, lists))
        writer = SiteWriter(str(folder), layout)

        # A job whose files the folder has already is not done again.
        reuse = Reuse(accept=lambda result: present.has(result.files))
        count, jobs = _jobs(plan, layout, outputs, lists)
        for result in runner.map("write", partial(write_job, str(folder)), jobs, count, reuse):
            present.claim(result.files)
            plan.downloads += result.downloads
            history.note_digests(remembering.with_media(result.digests, plan))
            others += result.others
            if project.host:
                writer.written |= result.files
        present.sweep()

        files = {file.path: file for item in plan.collection.items for file in item.entry.files}
        for file in files.values():
            media.place(plan.content.derived[file], folder)
        writer.downloads = plan.downloads
        for output in outputs.values():
            writer.write_all(output.site_files(plan))
    with runner.timed("history"):
        known = history.ledger.entries.keys() | history.ledger.redirects.keys()
        others += remembering.other_files(writer.paths, known, project)
        writer.write_all([(urls.LEDGER, remembering.finish_ledger(plan, others, outputs.values()))])
    with runner.timed("write"):
        rules = _host_rules(plan, layout, outputs)
        writer.write_all(pages_of_retired_languages(plan, rules))
        writer.write_all(hosting.host_files(rules))
        return _broken_limits(plan, rules, writer.written, folder)


def _jobs(
    plan: SitePlan, layout: hosting.Layout, outputs: Mapping[str, Output], lists: Sequence[_List]
) -> tuple[int, Iterator[CombineJob | RecordsJob | ListsJob]]:
    """Return how many jobs there are for workers, and the jobs, the longest first."""
    site, description = plan.site, plan.description
    combining = [name for name, output in outputs.items() if output.overrides("combine")]
    list_chunks = in_stable_chunks(lists, lambda one: one[0], _LISTS_A_CHUNK)
    record_chunks = [
        (some, stored) for items, stored in description.chunks for some in _cut_if_hubs(items)
    ]

    def jobs() -> Iterator[CombineJob | RecordsJob | ListsJob]:
        for name in combining:
            yield CombineJob(site, layout, name, description.notes_for(name))
        for chunk in list_chunks:
            yield ListsJob(site, layout, [(name, job) for _, name, job in chunk])
        for items, stored in record_chunks:
            surroundings = {item.entry.path: plan.index.surroundings(item) for item in items}
            yield RecordsJob(site, layout, stored, surroundings)

    return len(combining) + len(record_chunks) + len(list_chunks), jobs()


def _cut_if_hubs(items: list[Item]) -> list[list[Item]]:
    """Cut a chunk of makers or terms smaller: one new object changes a page in many of those."""
    if any(item.entry.is_item for item in items):
        return [items]
    return in_stable_chunks(items, lambda item: item.entry.path, _HUBS_A_CHUNK)


def _numerous_paths(
    plan: SitePlan, outputs: Mapping[str, Output], lists: Sequence[_List]
) -> Iterator[str]:
    """Yield the files of which there can be too many for one folder."""
    folders = [pages.folder for pages in pages_of(plan.site)]

    def in_each_language(file: str) -> Iterable[str]:
        is_shared = file.endswith(".html") and "/index." not in file
        return [folder + file for folder in folders] if is_shared else [file]

    records = [item.entry.path for item in plan.collection.items]
    for output in outputs.values():
        if output.overrides("path_of"):
            for record in (*records, *plan.history.redirects, *plan.history.gone):
                yield from in_each_language(output.path_of(record) or "")
    for path, _, _ in lists:
        yield from in_each_language(path)


def _host_rules(
    plan: SitePlan, layout: hosting.Layout, outputs: Mapping[str, Output]
) -> hosting.HostRules:
    project = plan.site.project
    return hosting.HostRules(
        project.urls,
        project.host,
        layout,
        project.languages,
        plan.history.redirects,
        plan.history.gone,
        hosting.content_security_policy(),
        tuple((path, one.media_type) for one in outputs.values() for path in one.paths),
        former_files=file_routes(plan.history.ledger),
    )


def _broken_limits(
    plan: SitePlan, rules: hosting.HostRules, written: Written, folder: Path
) -> list[Problem]:
    project = plan.site.project
    if not project.host:
        return []
    sizes = [(stored, size_in(stamp)) for stored, stamp in written.items()]
    for parent, _, names in os.walk(folder / media.paths.MEDIA):
        for path in (f"{parent}/{name}" for name in names):
            stored = os.path.relpath(path, folder).replace(os.sep, "/")
            sizes.append((stored, os.lstat(path).st_size))
    faults = hosting.check_limits(project.host, sizes, rules)
    return [project.at_setting(fault, "host") for fault in faults]
