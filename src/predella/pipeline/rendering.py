"""The second pass: records, lists and the search index, written into the next site."""

import pickle
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import orjson

from predella.describe.views import View
from predella.execution.blob_store import BlobRef
from predella.hosting import Layout
from predella.media import paths
from predella.pipeline.gathering import Described
from predella.project import urls
from predella.project.settings import Text
from predella.write import iiif, links, lists, search
from predella.write.annotations import annotation_collection
from predella.write.cards import Cards
from predella.write.downloads import Piece
from predella.write.files import SiteWriter, Written, json_file
from predella.write.pages import Pages, Site, pages_of, script_json
from predella.write.record_pages import Kin, Surroundings, record_page

# A record's `Surroundings` in plain tuples, since a rebuild pickles those of each record.
Around = tuple[
    Sequence[tuple[str, int, int, Sequence[Cards]]],
    Sequence[str],
    tuple[str, Text, Sequence[Cards]] | None,
    Sequence[tuple[str, Text]],
    bool,
]


class Records(NamedTuple):
    site: Site
    layout: Layout
    described: BlobRef
    lines: Piece
    surroundings: Mapping[str, Around]  # by path


ListJob = lists.LaterPage | lists.IndexPage | links.ResultPage


class Lists(NamedTuple):
    site: Site
    layout: Layout
    jobs: Sequence[ListJob]


class Rendered(NamedTuple):
    files: list[Written]


def render_records(folder: str, chunk: Records) -> Rendered:
    out = SiteWriter(folder, chunk.layout)
    # All are made before any is written: the processor keeps one step's code at hand.
    out.write_all([*files_of(chunk)])
    return Rendered(out.written)


def files_of(chunk: Records) -> Iterator[tuple[str, bytes]]:
    all_pages = pages_of(chunk.site)
    described: list[Described] = pickle.loads(chunk.described.read())
    for one, line in zip(described, chunk.lines.read().splitlines(), strict=True):
        yield from _files(one, line, _surroundings(chunk.surroundings.get(one.path)), all_pages)


def _surroundings(around: Around | None) -> Surroundings:
    if not around:
        return Surroundings()
    listings, relations, kin, stories, in_edm = around
    named = [lists.Listing(*listing) for listing in listings]
    return Surroundings(named, relations, Kin(*kin) if kin else None, stories, in_edm)


def _files(
    record: Described, line: bytes, around: Surroundings, all_pages: list[Pages]
) -> Iterator[tuple[str, bytes]]:
    project, (path, view, standing, label, enrichments) = all_pages[0].project, record
    if not view:
        yield urls.data_file(path), line + b"\n"
        return
    hal = links.links_of(
        path, around.relations, project.urls, in_edm=around.in_edm, is_enriched=bool(enrichments)
    )
    data = b'%b,"_links":%b}' % (line[:-1], orjson.dumps(hal))
    yield urls.data_file(path), data
    embedded = script_json(data)
    for pages in all_pages:
        yield record_page(view, embedded, standing, around, pages)
    if enrichments:
        file = urls.annotations_file(path)
        yield (
            file,
            json_file(annotation_collection(project.urls.absolute(file), label, enrichments)),
        )
    if iiif.has_manifest(view, project):
        manifest = _manifest(view, all_pages, around.in_edm)
        yield paths.manifest(view.slug), json_file(manifest)
        yield from ((file, json_file(canvas)) for file, canvas in iiif.canvases(manifest, project))


def _manifest(view: View, all_pages: list[Pages], in_edm: bool) -> iiif.Resource:
    def headings(key: str) -> dict[str, str]:
        return {pages.language: pages.wording.label(key) for pages in all_pages}

    return iiif.manifest(view, all_pages[0].project, headings, in_edm)


def render_lists(folder: str, chunk: Lists) -> Rendered:
    out, all_pages = SiteWriter(folder, chunk.layout), pages_of(chunk.site)
    for job in chunk.jobs:
        if isinstance(job, links.ResultPage):
            out.write_json(*links.result_page(job, chunk.site.project.urls))
        elif isinstance(job, lists.LaterPage):
            out.write_all(lists.later_page(job, pages) for pages in all_pages)
        else:
            out.write_all(lists.index_page(job, p) for p in all_pages if p.language == job.language)
    return Rendered(out.written)


@dataclass
class _Parts:
    slips: Sequence[BlobRef]

    def __iter__(self) -> Iterator[search.IndexPart]:
        return (pickle.loads(slip.read()) for slip in self.slips)


def render_index(folder: str, layout: Layout, parts: Mapping[str, Sequence[BlobRef]]) -> Rendered:
    """`parts` are those of the search index, by language."""
    out = SiteWriter(folder, layout)
    for language, slips in parts.items():
        files = search.index_files(_Parts(slips))
        out.write_all((urls.search_folder(language) + name, data) for name, data in files)
    return Rendered(out.written)
