"""The dataset description, for machines and for people."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from predella import urls
from predella.project import Project
from predella.write.downloads import Download
from predella.write.pages import Page, Pages, script_of


class Stock(NamedTuple):
    """What the dataset holds."""

    types: Mapping[str, int]  # records, by their Linked Art type
    objects: int
    triples: int
    downloads: Sequence[Download]
    shapes: Sequence[str]  # their paths
    years: tuple[int, int] | None
    created: str | None
    modified: str | None
    example: str | None  # the path of an object


def dataset(stock: Stock, project: Project) -> dict[str, Any]:
    return {
        "@context": "https://schema.org",
        "@id": project.urls.absolute(urls.DATASET),
        "@type": "Dataset",
        "name": next(iter(project.title.values())),
        "license": project.license.uri,
        "distribution": [{"contentUrl": project.urls.absolute(d.path)} for d in stock.downloads],
    }


def dataset_page(stock: Stock, pages: Pages) -> tuple[str, bytes]:
    uri = pages.project.urls.absolute(urls.DATASET)
    page = Page(urls.DATASET_PAGE, pages.t.dataset, canonical=uri)
    return pages.render(
        "dataset.html", page, stock=stock, data=script_of(dataset(stock, pages.project))
    )
