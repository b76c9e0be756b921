"""What each record gives to lists, search and the downloads."""

from collections.abc import Sequence
from typing import NamedTuple

from predella.describe.records import describe
from predella.link.documents import Linked
from predella.project import Project
from predella.write import iiif, search, table
from predella.write.cards import Summary, summarise
from predella.write.downloads import Piece, piece_of
from predella.write.output import json_file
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


def gather(records: Sequence[tuple[Linked, str]], project: Project, theme: Theme) -> Harvest:
    """Each record comes with its triples."""
    all_pages = pages_of(Site(project, theme))
    graph = "".join(triples for _, triples in records)
    lines = (json_file(one.document) for one, _ in records)
    shown = [(one.records[0], describe(one, project.urls)) for one, _ in records if _is_listed(one)]
    objects = [view for record, view in shown if record.is_item and record.standing == "authored"]
    return Harvest(
        {view.path: summarise(view, all_pages) for _, view in shown},
        [search.index_chunk([searchable(view, pages) for view in objects]) for pages in all_pages],
        piece_of(b"".join(lines)),
        piece_of(graph.encode()),
        graph.count("\n"),
        table.as_csv(table.row_of(view, project) for view in objects),
        [iiif.member(view, project) for _, view in shown if iiif.has_manifest(view, project)],
    )


def _is_listed(linked: Linked) -> bool:
    record = linked.records[0]
    return record.kind != "annotation" and (record.standing != "implied" or record.is_item)
