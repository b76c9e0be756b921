"""What an output is. A new one subclasses `Output`, and is listed in `registry.py` or a plugin."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import orjson

from predella.describe.stage import DescribedRecord, Description, RecordChunk
from predella.describe.views import View
from predella.execution.runner import Runner
from predella.link.collection import Collection
from predella.write import links
from predella.write.files import DownloadFile, SiteFile
from predella.write.pages import Site
from predella.write.plan import Review, SitePlan
from predella.write.record_pages import Surroundings

__all__ = ["DownloadFile", "Output", "RecordChunk", "RecordToWrite", "Site", "SiteFile", "SitePlan"]


@dataclass
class RecordToWrite:
    """One record, with all that an output may need to write its files."""

    record: DescribedRecord
    json: bytes  # its Linked Art, without `_links`
    surroundings: Surroundings
    site: Site
    formats: Sequence[links.Format]  # the further files that it has

    @property
    def view(self) -> View:
        """Its titles, facts and media. Every object has a view."""
        assert self.record.view is not None
        return self.record.view

    @property
    def document(self) -> dict[str, Any]:
        """Its Linked Art, as a dict."""
        document: dict[str, Any] = orjson.loads(self.json)
        return document

    @cached_property
    def published_json(self) -> bytes:
        """Its Linked Art with `_links`, as its own file and its page have it."""
        path, relations = self.record.path, self.surroundings.relations
        is_enriched = bool(self.record.enrichments)
        hal = links.links_of(path, relations, self.site.project.urls, self.formats, is_enriched)
        return b'%b,"_links":%b}' % (self.json[:-1], orjson.dumps(hal))


class Output:
    """One kind of file that a site has. Override only what it needs.

    The methods for records, chunks and lists run in workers, and their results are cached. So they
    must depend on their arguments alone: no clock, no network and no state.
    """

    name = ""  # no two outputs share one
    profile = ""  # the item of `profiles:` that turns it on; without one it is always on
    label = ""  # of the link to a record's file, on its page and in its `_links`
    media_type = ""
    # Patterns with one star, such as `bibtex/*.bib`. Hosts are told to send these as `media_type`.
    paths: tuple[str, ...] = ()

    # The work for each record

    def path_of(self, record_path: str) -> str | None:
        """Return where the file for a record such as `object/jar` goes, if records have one."""
        return None

    def has_file(self, record: DescribedRecord, surroundings: Surroundings) -> bool:
        """Tell whether this record gets a file. Objects do, unless this is overridden."""
        return record.is_object

    def render(self, record: RecordToWrite) -> bytes:
        """Return the content of a record's file."""
        raise NotImplementedError(f"{type(self).__name__} has path_of, so it needs render too")

    def record_files(self, record: RecordToWrite) -> Iterable[tuple[str, bytes]]:
        """Yield a record's files with their paths. Override this where it has several."""
        path = self.path_of(record.record.path)
        if path and self.has_file(record.record, record.surroundings):
            yield path, self.render(record)

    # The work for the whole site

    def collect(self, chunk: RecordChunk, site: Site) -> object:
        """Return what `combine` needs of some two hundred records. It must be picklable."""
        return None

    def combine(self, notes: Iterable[Any], site: Site) -> Iterable[SiteFile]:
        """Yield site-wide files from what `collect` returned. `notes` can be read repeatedly."""
        return ()

    def review(
        self, collection: Collection, description: Description, runner: Runner
    ) -> Review | None:
        """Judge all records before anything is written. `check` does this too."""
        return None

    def list_jobs(self, plan: SitePlan) -> Iterator[tuple[str, object]]:
        """Yield a path and a picklable job for each list, where there may be thousands."""
        yield from ()

    def list_files(self, job: Any, site: Site) -> Iterable[tuple[str, bytes]]:
        """Yield the files for one job from `list_jobs`."""
        return ()

    def site_files(self, plan: SitePlan) -> Iterable[SiteFile]:
        """Yield the files that need the whole plan. This runs in the main process, every time."""
        return ()

    def overrides(self, method: str) -> bool:
        """Tell whether this output has its own version of a method."""
        return getattr(type(self), method) is not getattr(Output, method)
