"""The pages of the records that an edit changed, long before a build has the whole site."""

import tempfile
from collections.abc import Iterator, Set
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from predella.describe.stage import describe_chunk
from predella.execution.cache import stamp_of
from predella.execution.chunks import CHUNK_SIZE
from predella.link.revising import revised
from predella.model.entries import Entry, index_record
from predella.pipeline.options import Outcome
from predella.problems import PluginFailure, has_errors
from predella.project.settings import Project
from predella.read.changes import Tables
from predella.read.files import FileSource, files_in
from predella.read.readers.registry import record_readers
from predella.read.sources import Files, Rows, Source, is_among_records, read_source, record_files
from predella.read.tables.finding import is_surely_no_table, may_change_a_table
from predella.validate.stage import ChunkJob, validate_chunk
from predella.write import jobs
from predella.write.notes import SiteNotes
from predella.write.plan import SitePlan

_LARGEST_FILE = 2**18  # bytes; a build reads a larger one hardly later


class IncrementalPreview:
    """It writes the pages of edited records. It must be told of every change, by one thread."""

    def __init__(self, project: Project | None) -> None:
        self._tables = Tables(forgets=False)  # a table may be seen while it is half saved
        if project:
            with suppress(PluginFailure):  # the first build reports it
                list(self._rows(project, frozenset()))

    def files(self, changed: Set[str], last: Outcome) -> dict[str, bytes]:
        """Return the files of the changed records by path, or none where only a build can tell.

        They are validated, but what they show of other records is as it was in the last build.
        It raises BrokenTemplate, and OSError if a later build has pruned what that one kept.
        """
        plan, rules = last.plan, last.rules
        if not plan or not rules:
            return {}
        project, matches = plan.content.project, plan.content.matches
        if matches:
            project = replace(project, found_media=matches.found)
        entries = [entry for entry in self._entries(project, changed) if _can_show(entry, plan)]
        collection = revised(plan.collection, entries) if entries else None
        if not collection:
            return {}
        known = {
            i.entry.path: collection.register.items.get(i.entry.path) for i in collection.items
        }
        around = {
            path: plan.index.surroundings(item) if item else None for path, item in known.items()
        }
        with tempfile.TemporaryDirectory() as folder:
            job = ChunkJob(rules, collection.batch(collection.items), keeps_records=True)
            problems, sound = validate_chunk(Path(folder), job)
            if not sound or has_errors(problem for _, problem in problems):
                return {}
            notes = SiteNotes(plan.content.project, plan.content.theme)
            stored, _ = describe_chunk(Path(folder), (notes, sound))
            return dict(jobs.record_files(plan.site, stored, around))

    def _entries(self, project: Project, changed: Set[str]) -> list[Entry]:
        changed = set(filter(is_among_records, changed))
        sources: list[Source] = []
        read = files_in(project.root)
        of_tables = [file for file in changed if may_change_a_table(file, project)]
        if not all(is_surely_no_table(file, read, project) for file in of_tables):
            sources += (
                rows for rows in self._rows(project, changed) if len(rows.units) <= CHUNK_SIZE
            )
        files = [file for file in sorted(changed) if record_readers(file, project)]
        files = [file for file in files if file not in self._tables and _is_small(project, file)]
        sources.append(Files(project, files if len(files) <= CHUNK_SIZE else ()))
        return [
            index_record(r, project.language) for source in sources for r in read_source(source)[0]
        ]

    def _rows(self, project: Project, changed: Set[str]) -> Iterator[Rows]:
        files, _ = record_files(project)
        file_source = FileSource(set(files), files_in(project.root))
        for difference in self._tables.differences(files, changed, file_source, project):
            if difference.fresh:
                yield Rows(project, difference.fresh.plan, difference.fresh.units)


def _can_show(entry: Entry, plan: SitePlan) -> bool:
    """Tell whether a record is sound, has an id of its own, and has its images made already."""
    known = plan.collection.register.items.get(entry.path)
    if known and known.entry.standing == "authored" and known.entry.file != entry.file:
        return False
    if known and known.others and entry.is_from_graph:  # other files say more of it
        return False
    made = {(file.path, file.stamp) for file in known.entry.files} if known else set()
    is_made = all((file.path, file.stamp) in made for file in entry.files)
    return is_made and not (entry.draft or has_errors(entry.problems) or (known and known.withheld))


def _is_small(project: Project, file: str) -> bool:
    """Tell whether a file is there, is no link, and is small enough to be read at once."""
    path = project.root / file
    stamp = stamp_of(path)
    return bool(stamp) and stamp[0] <= _LARGEST_FILE and path.resolve() == path
