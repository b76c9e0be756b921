"""What each record gives to its own files, to lists, to search and to the downloads."""

import pickle
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from predella.describe.records import describe
from predella.describe.views import View
from predella.execution.blob_store import BlobRef, store_blobs
from predella.link.documents import LinkedRecord
from predella.model.nodes import Node
from predella.project.settings import Project
from predella.project.themes import Theme
from predella.write import iiif, search, table
from predella.write.cards import Summary, summarise
from predella.write.downloads import Piece, deflated, piece_of
from predella.write.files import json_file
from predella.write.pages import Site, pages_of
from predella.write.record_pages import PageSource
from predella.write.searchable import searchable


class Described(NamedTuple):
    """What the second pass needs of a record, besides its line in `Harvest.records`."""

    path: str
    view: View | None  # an enrichment has no page
    standing: PageSource
    label: str
    enrichments: list[Node]


class Harvest(NamedTuple):
    """Of one chunk. All slips are for one file."""

    described: BlobRef
    search: list[BlobRef]  # for each language
    records: Piece
    graph: Piece
    triples: int
    rows: BlobRef
    manifests: list[iiif.Member]


def gather(
    records: Sequence[tuple[LinkedRecord, str]], project: Project, theme: Theme, folder: Path
) -> tuple[Harvest, dict[str, Summary]]:
    """Each record comes with its triples. The summaries are by path."""
    all_pages = pages_of(Site(project, theme))
    graph = "".join(triples for _, triples in records).encode()
    lines = b"".join([json_file(one.document) for one, _ in records])
    described = [_described(one, project) for one, _ in records]
    listed = [
        (record, one.view)
        for (linked, _), one in zip(records, described, strict=True)
        if one.view and ((record := linked.records[0]).standing != "implied" or record.is_item)
    ]
    objects = [view for record, view in listed if record.is_item and record.standing == "authored"]
    parts = [search.index_chunk([searchable(v, pages) for v in objects]) for pages in all_pages]
    rows = table.as_csv(table.row_of(view, project) for view in objects)
    large = [deflated(lines), deflated(graph), rows, *map(pickle.dumps, (described, *parts))]
    of_lines, of_graph, of_rows, of_views, *of_search = store_blobs(folder, "describe", large)
    harvest = Harvest(
        of_views,
        of_search,
        piece_of(lines, of_lines),
        piece_of(graph, of_graph),
        graph.count(b"\n"),
        of_rows,
        [iiif.member(view, project) for _, view in listed if iiif.has_manifest(view, project)],
    )
    return harvest, {view.path: summarise(view, all_pages) for _, view in listed}


def _described(linked: LinkedRecord, project: Project) -> Described:
    record = linked.records[0]
    is_linked = project.repository and record.standing != "minted"
    standing = PageSource(
        (record.file, record.first_line) if is_linked else None,
        record.is_item,
        record.is_item or record.standing != "implied",
    )
    view = None if record.kind == "annotation" else describe(linked, project.urls)
    voices = [one.document for one in linked.contents if one.records[0].kind == "annotation"]
    return Described(linked.path, view, standing, linked.label, voices)
