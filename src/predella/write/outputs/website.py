"""The pages for visitors, in every language, with their assets and their sitemap."""

from collections.abc import Iterable, Iterator

from predella import hosting
from predella.project import urls
from predella.write import lists, sitemap
from predella.write.assets import asset_files
from predella.write.files import SiteFile
from predella.write.outputs.interface import Output, RecordToWrite
from predella.write.pages import Site, pages_of, script_json
from predella.write.plan import SitePlan
from predella.write.record_pages import record_page, visual_page
from predella.write.site_pages import forwarding_page, moved_page, site_pages, tombstone


class WebsiteOutput(Output):
    """It writes the HTML."""

    name = "website"

    def path_of(self, record_path: str) -> str:
        return urls.page_file(record_path)

    def record_files(self, record: RecordToWrite) -> Iterable[tuple[str, bytes]]:
        if record.record.kind == "annotation":
            return
        data = script_json(record.published_json)
        for pages in pages_of(record.site):
            if record.record.view:
                yield record_page(record.record, data, record.surroundings, record.formats, pages)
            else:
                yield visual_page(record.record, data, pages)

    def list_jobs(self, plan: SitePlan) -> Iterator[tuple[str, object]]:
        yield from plan.index.later_pages()
        yield from plan.index.index_pages(pages_of(plan.site))

    def list_files(
        self, job: lists.LaterPage | lists.IndexPage, site: Site
    ) -> Iterable[tuple[str, bytes]]:
        for pages in pages_of(site):
            if isinstance(job, lists.LaterPage):
                yield lists.later_page(job, pages)
            elif pages.language == job.language:
                yield lists.index_page(job, pages)

    def site_files(self, plan: SitePlan) -> Iterable[SiteFile]:
        project, unwanted = plan.site.project, _pages_hiding_rules(plan)
        for pages in pages_of(plan.site):
            yield from site_pages(plan.overview, pages)
            for former, present in plan.history.redirects.items():
                is_list = former.startswith("links/")  # those are for harvesters only
                if not is_list and pages.folder + urls.page_file(former) not in unwanted:
                    yield moved_page(former, present, pages)
            for path in plan.history.gone:
                yield tombstone(path, pages)
        yield from asset_files(project, plan.site.theme)
        yield from sitemap.sitemap_files(_sitemap_entries(plan), project.urls)


def pages_of_retired_languages(plan: SitePlan, rules: hosting.HostRules) -> Iterator[SiteFile]:
    """Yield a page that sends on for each in a language's former folder, if no rule can do that."""
    retired = [folder for folder, target in rules.former_files.items() if target == ""]
    if not retired or rules.host not in (None, "github"):
        return
    ledger, all_pages = plan.history.ledger, pages_of(plan.site)
    translated = tuple(pages.folder for pages in all_pages[1:])
    paths = [*ledger.entries, *ledger.redirects]
    files = {urls.page_file(p) for p in paths if not p.startswith(("annotation/", "links/"))}
    files |= {f for f in ledger.files if f.endswith(".html") and not f.startswith(translated)}
    for folder in retired:
        for file in sorted(files):
            yield forwarding_page(folder + file, file, all_pages[0])


def _pages_hiding_rules(plan: SitePlan) -> set[str]:
    project, moves = plan.site.project, plan.history.redirects
    rules = hosting.HostRules(
        project.urls, project.host, hosting.Layout(), project.languages, moves, (), policy=""
    )
    return hosting.pages_hiding_rules(rules)


def _sitemap_entries(plan: SitePlan) -> Iterator[sitemap.Entry]:
    site, history = plan.site, plan.history
    base = site.project.urls.base
    files: dict[str, str | None] = dict.fromkeys(
        (urls.HOME, *(link.target for link in site.directory))
    )
    for page in plan.overview.stories:
        if page.path != urls.INDEX:
            files[urls.page_file(page.path)] = history.modified(page.path)
    files.pop(urls.page_file(urls.record_path("set", urls.ALL)))
    for pages in pages_of(site):
        yield from ((pages.url_of(file), time) for file, time in files.items())
        yield pages.url_of(urls.DATASET_PAGE, base + urls.DATASET), history.last
        for item in plan.index.summaries:
            path = item.entry.path
            yield pages.url_of(urls.page_file(path), base + path), history.modified(path)
