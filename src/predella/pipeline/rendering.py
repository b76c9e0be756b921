"""The second pass: chunks of records and of lists, written into the next site."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import orjson

from predella import urls
from predella.describe.records import describe
from predella.describe.views import View
from predella.hosting import Layout
from predella.link.documents import Batch, Linked, finish
from predella.media import paths
from predella.write import iiif, links, lists
from predella.write.annotations import annotation_collection
from predella.write.output import Output, Written, json_file
from predella.write.pages import Pages, Site, pages_of, script_json
from predella.write.record_pages import Standing, Surroundings, record_page


class Records(NamedTuple):
    site: Site
    layout: Layout
    batch: Batch
    surroundings: Sequence[Surroundings]


ListJob = lists.LaterPage | lists.IndexPage | links.ResultPage


class Lists(NamedTuple):
    site: Site
    layout: Layout
    jobs: Sequence[ListJob]


class Rendered(NamedTuple):
    files: list[Written]


def render_records(folder: str, chunk: Records) -> Rendered:
    out, all_pages = Output(folder, chunk.layout), pages_of(chunk.site)
    # One step for all records, then the next: the processor keeps that step's code at hand.
    records = list(zip(finish(chunk.batch), chunk.surroundings, strict=True))
    shown = [
        (linked, describe(linked, chunk.site.project.urls), around)
        for linked, around in records
        if linked.records[0].kind != "annotation"
    ]
    out.write_all([file for one in shown for file in _files(*one, all_pages)])
    for linked, _ in records:
        if linked.records[0].kind == "annotation":
            out.write_json(urls.data_file(linked.path), linked.document)
    return Rendered(out.written)


def _files(
    linked: Linked, view: View, around: Surroundings, all_pages: list[Pages]
) -> Iterator[tuple[str, bytes]]:
    project, record, path = all_pages[0].project, linked.records[0], linked.path
    enrichments = [
        other.document for other in linked.contents if other.records[0].kind == "annotation"
    ]
    hal = links.links_of(
        path, around.relations, project.urls, in_edm=around.in_edm, is_enriched=bool(enrichments)
    )
    data = orjson.dumps({**linked.document, "_links": hal})
    yield urls.data_file(path), data
    embedded = script_json(data)
    source = None if record.standing == "minted" else (record.file, record.first_line)
    standing = Standing(source, record.is_item, record.is_item or record.standing != "implied")
    for pages in all_pages:
        yield record_page(view, embedded, standing, around, pages)
    if enrichments:
        file = urls.annotations_file(path)
        collection = annotation_collection(project.urls.absolute(file), linked.label, enrichments)
        yield file, json_file(collection)
    if iiif.has_manifest(view, project):
        manifest = _manifest(view, all_pages, around.in_edm)
        yield paths.manifest(view.slug), json_file(manifest)
        yield from ((file, json_file(canvas)) for file, canvas in iiif.canvases(manifest, project))


def _manifest(view: View, all_pages: list[Pages], in_edm: bool) -> iiif.Resource:
    def headings(key: str) -> dict[str, str]:
        return {pages.language: pages.wording.label(key) for pages in all_pages}

    return iiif.manifest(view, all_pages[0].project, headings, in_edm)


def render_lists(folder: str, chunk: Lists) -> Rendered:
    out, all_pages = Output(folder, chunk.layout), pages_of(chunk.site)
    for job in chunk.jobs:
        if isinstance(job, links.ResultPage):
            out.write_json(*links.result_page(job, chunk.site.project.urls))
        elif isinstance(job, lists.LaterPage):
            out.write_all(lists.later_page(job, pages) for pages in all_pages)
        else:
            out.write_all(lists.index_page(job, p) for p in all_pages if p.language == job.language)
    return Rendered(out.written)
