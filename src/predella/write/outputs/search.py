"""The search index, for each language."""

from collections.abc import Iterable, Iterator

from predella.describe.stage import RecordChunk
from predella.project import urls
from predella.write import search
from predella.write.files import SiteFile
from predella.write.outputs.interface import Output
from predella.write.pages import Site, pages_of
from predella.write.searchable import searchable


class SearchOutput(Output):
    """It writes the files that `search.html` reads."""

    name = "search"

    def collect(self, chunk: RecordChunk, site: Site) -> list[search.IndexPart]:
        views = chunk.objects
        return [
            search.index_chunk([searchable(v, pages) for v in views]) for pages in pages_of(site)
        ]

    def combine(self, notes: Iterable[list[search.IndexPart]], site: Site) -> Iterable[SiteFile]:
        for number, language in enumerate(site.project.languages):
            for name, data in search.index_files(_InOneLanguage(notes, number)):
                yield urls.search_folder(language) + name, data


class _InOneLanguage:
    """One language's part of each note, as often as it is gone through."""

    def __init__(self, notes: Iterable[list[search.IndexPart]], number: int) -> None:
        self._notes, self._number = notes, number

    def __iter__(self) -> Iterator[search.IndexPart]:
        return (parts[self._number] for parts in self._notes)
