"""What each record gives to lists, search and the downloads."""

from typing import NamedTuple

import orjson

from predella.describe.records import describe
from predella.link.documents import Linked
from predella.project import Project
from predella.write import iiif, search, table
from predella.write.cards import Summary, summarise
from predella.write.downloads import Piece, piece_of
from predella.write.pages import Site, pages_of
from predella.write.searchable import searchable
from predella.write.theme import Theme


class Harvest(NamedTuple):
    """Of one chunk."""

    summaries: dict[str, Summary]
    search: list[search.Part]  # for each language
    records: Piece
    graph: Piece
    triples: int
    rows: bytes
    manifests: list[iiif.Member]


class Gatherer:
    def __init__(self, project: Project, theme: Theme) -> None:
        self._project = project
        self._pages = pages_of(Site(project, theme))
        self._summaries: dict[str, Summary] = {}
        self._documents: list[list[search.SearchDocument]] = [[] for _ in self._pages]
        self._records: list[bytes] = []
        self._graph: list[str] = []
        self._rows: list[list[str]] = []
        self._manifests: list[iiif.Member] = []

    def add(self, linked: Linked, triples: str) -> None:
        record = linked.records[0]
        self._records.append(orjson.dumps(linked.document, option=orjson.OPT_APPEND_NEWLINE))
        self._graph.append(triples)
        if record.kind == "annotation" or (record.standing == "implied" and not record.is_item):
            return
        view = describe(linked, self._project.urls)
        self._summaries[linked.path] = summarise(view, self._pages)
        if record.is_item and record.standing == "authored":
            self._rows.append(table.row_of(view, self._project))
            for documents, pages in zip(self._documents, self._pages, strict=True):
                documents.append(searchable(view, pages))
        if iiif.has_manifest(view, self._project):
            self._manifests.append(iiif.member(view, self._project))

    def harvest(self) -> Harvest:
        graph = "".join(self._graph)
        return Harvest(
            self._summaries,
            [search.index_chunk(documents) for documents in self._documents],
            piece_of(b"".join(self._records)),
            piece_of(graph.encode()),
            graph.count("\n"),
            table.as_csv(self._rows),
            self._manifests,
        )
