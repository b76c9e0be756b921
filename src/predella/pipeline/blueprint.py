"""All that is settled about a site before its first file is written."""

from collections.abc import Iterator
from typing import NamedTuple

from predella import hosting
from predella.pipeline.inputs import Inputs
from predella.pipeline.overview import menus, overview_of
from predella.pipeline.planning import Plan
from predella.pipeline.rendering import ListJob
from predella.pipeline.screening import Screened
from predella.project import urls
from predella.write.pages import Pages, Site, pages_of
from predella.write.site_pages import Overview


class Blueprint(NamedTuple):
    inputs: Inputs
    screened: Screened
    plan: Plan
    overview: Overview
    site: Site
    lists: list[tuple[str, ListJob]]
    layout: hosting.Layout


def blueprint_of(inputs: Inputs, screened: Screened) -> Blueprint:
    project, plan = inputs.project, Plan(inputs, screened)
    overview = overview_of(inputs, screened, plan)
    site = Site(project, inputs.theme, *menus(overview, [*plan.indexed()], project.look.navigation))
    all_pages = pages_of(site)
    lists = list(plan.list_jobs(all_pages))
    paths = _paths(screened, [name for name, _ in lists], all_pages)
    layout = hosting.plan_layout(project.host, paths)
    return Blueprint(inputs, screened, plan, overview, site, lists, layout)


def _paths(screened: Screened, lists: list[str], all_pages: list[Pages]) -> Iterator[str]:
    """The files of which there can be too many for one folder."""
    has_edm = "europeana" in screened.collection.project.profiles
    others = (*screened.collection.redirects, *screened.history.gone)
    for path in (*(item.entry.path for item in screened.collection.items), *others):
        yield urls.data_file(path)
        yield from (pages.folder + urls.page_file(path) for pages in all_pages)
        yield from [urls.edm_file(path)] if has_edm else ()
    for name in lists:
        is_shared = name.startswith("list/") and "/index." not in name
        yield from (pages.folder + name for pages in all_pages) if is_shared else (name,)
