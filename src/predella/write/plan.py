"""All that is settled about a site before its first file is written."""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from predella.describe.stage import Description
from predella.history import History
from predella.link.collection import Collection
from predella.link.mentions import Mentioned
from predella.problems import Problem
from predella.read.stage import Content
from predella.validate.shapes import ShapesFile
from predella.write.files import Download
from predella.write.overview import menus, overview_of
from predella.write.pages import Site
from predella.write.site_pages import Overview
from predella.write.surroundings import SiteIndex


class Review(NamedTuple):
    """What an output has made of all the records."""

    problems: Sequence[Problem] = ()
    admitted: Set[str] = frozenset()  # the paths of the records that get a file
    result: Any = None  # for the output's own `site_files`


@dataclass
class SitePlan:
    """The whole site, as the outputs see it."""

    content: Content
    collection: Collection
    description: Description
    history: History
    reviews: Mapping[str, Review]  # by output
    own_shapes: Sequence[ShapesFile]
    index: SiteIndex
    overview: Overview
    site: Site
    downloads: list[Download] = field(default_factory=list)  # those that are written so far


def plan_site(
    content: Content,
    collection: Collection,
    description: Description,
    history: History,
    reviews: Mapping[str, Review],
    mentioned: Mentioned,
    own_shapes: Sequence[ShapesFile],
) -> SitePlan:
    """Work out the lists, the home page and the menus."""
    project = content.project
    admitted = {name: review.admitted for name, review in reviews.items()}
    index = SiteIndex(collection, description.summaries, content.pages, mentioned, admitted)
    overview = overview_of(content, mentioned, index)
    navigation = menus(overview, [*index.indexed()], project.theme_settings.navigation)
    site = Site(project, content.theme, *navigation)
    return SitePlan(
        content, collection, description, history, reviews, own_shapes, index, overview, site
    )
