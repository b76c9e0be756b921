"""The write stage: every file of the next site."""

import os
from collections.abc import Iterator
from functools import partial

from predella import hosting, media
from predella.execution.chunks import in_stable_chunks
from predella.execution.runner import Reuse, Runner
from predella.pipeline import rendering
from predella.pipeline.blueprint import Blueprint
from predella.pipeline.datasets import write_dataset
from predella.pipeline.inputs import Inputs
from predella.pipeline.screening import Screened
from predella.problems import Problem
from predella.project import urls
from predella.publish.mirroring import MirroredFiles
from predella.publish.staging import Staging
from predella.write import iiif, sitemap
from predella.write.assets import asset_files
from predella.write.files import SiteWriter
from predella.write.pages import Pages, pages_of
from predella.write.site_pages import Overview, moved_page, site_pages, tombstone

_LISTS_A_CHUNK = 100


def write_site(
    blueprint: Blueprint, stage: Staging, present: MirroredFiles, runner: Runner
) -> list[Problem]:
    """Returns what the host would make of the site."""
    inputs, screened, plan, overview, site, _, layout = blueprint
    project, folder, all_pages = inputs.project, str(stage.folder), pages_of(site)
    out = SiteWriter(folder, layout)
    for result in _render(blueprint, folder, present, runner):
        out.written += result.files if project.host else ()
        present.claim(result.files)
    with runner.timed("mirror"):
        present.sweep()
    with runner.timed("media"):
        _write_media(inputs, screened, stage, out)
    with runner.timed("site"):
        _write_pages(overview, screened, all_pages, out)
        write_dataset(inputs, screened, plan, overview, all_pages, out)
        out.write_all(asset_files(project, inputs.theme))
        out.write_all(sitemap.sitemap_files(_sitemap(blueprint), project.urls))
        return _write_for_host(screened, layout, stage, out)


def _render(
    blueprint: Blueprint, folder: str, present: MirroredFiles, runner: Runner
) -> Iterator[rendering.Rendered]:
    """The work for workers. A chunk whose files the folder has already is not done again."""
    _, screened, plan, _, site, list_jobs, layout = blueprint
    reuse = Reuse(accept=lambda result: present.has(result.files))
    parts = {
        language: [harvest.search[number] for harvest in screened.harvests]
        for number, language in enumerate(site.project.languages)
    }
    with runner.meanwhile(partial(rendering.render_index, folder, layout, parts)) as index:
        with runner.timed("write"):
            records = (
                rendering.Records(
                    site,
                    layout,
                    harvest.described,
                    harvest.records,
                    {item.entry.path: plan.surroundings(item) for item in chunk},
                )
                for chunk, harvest in zip(screened.chunks, screened.harvests, strict=True)
            )
            work = partial(rendering.render_records, folder)
            yield from runner.map("write", work, records, len(screened.chunks), reuse)
        with runner.timed("lists"):
            chunks = in_stable_chunks(list_jobs, lambda job: job[0], _LISTS_A_CHUNK)
            jobs = (rendering.Lists(site, layout, [job for _, job in chunk]) for chunk in chunks)
            yield from runner.map(
                "lists", partial(rendering.render_lists, folder), jobs, len(chunks), reuse
            )
        with runner.timed("search"):
            yield index()


def _write_media(inputs: Inputs, screened: Screened, stage: Staging, out: SiteWriter) -> None:
    files = {file.path: file for item in screened.collection.items for file in item.entry.files}
    for file in files.values():
        media.place(inputs.derived[file], stage.folder)
    members = [member for part in screened.harvests for member in part.manifests]
    for path, collection in iiif.collections(members, inputs.project):
        out.write_json(path, collection)


def _write_pages(
    overview: Overview, screened: Screened, all_pages: list[Pages], out: SiteWriter
) -> None:
    redirects = screened.collection.redirects.items()
    moved = [
        paths for paths in redirects if not paths[0].startswith("links/")
    ]  # those have no page
    for pages in all_pages:
        out.write_all(site_pages(overview, pages))
        out.write_all(moved_page(*paths, pages) for paths in moved)
        out.write_all(tombstone(path, pages) for path in screened.history.gone)


def _sitemap(blueprint: Blueprint) -> Iterator[sitemap.Entry]:
    site, history = blueprint.site, blueprint.screened.history
    base = site.project.urls.base
    stories = (urls.page_file(page.path) for page in blueprint.overview.stories)
    files = dict.fromkeys((urls.HOME, *(link.target for link in site.directory), *stories))
    files.pop(urls.page_file(urls.record_path("set", urls.ALL)))
    for pages in pages_of(site):
        yield from ((pages.url_of(file), None) for file in files)
        yield pages.url_of(urls.DATASET_PAGE, base + urls.DATASET), history.last
        for path in (item.entry.path for item in blueprint.plan.summaries):
            yield pages.url_of(urls.page_file(path), base + path), history.modified.get(path)


def _write_for_host(
    screened: Screened, layout: hosting.Layout, stage: Staging, out: SiteWriter
) -> list[Problem]:
    project = screened.collection.project
    rules = hosting.HostRules(
        project.urls,
        project.host,
        layout,
        project.languages,
        screened.collection.redirects,
        screened.history.gone,
        hosting.content_security_policy(),
    )
    out.write_all(hosting.host_files(rules))
    if not project.host:
        return []
    sizes = [(stored, size) for stored, size, _ in out.written]
    for parent, _, names in os.walk(stage.folder / media.paths.MEDIA):
        for path in (f"{parent}/{name}" for name in names):
            sizes.append((os.path.relpath(path, stage.folder), os.lstat(path).st_size))
    return [
        project.at_setting(fault, "host")
        for fault in hosting.check_limits(project.host, sizes, rules)
    ]
