"""The dataset's description and page, and the shapes that its records conform to."""

from collections import Counter
from collections.abc import Iterable

from predella.project import urls
from predella.validate.shapes import enrichment_shapes, record_shapes
from predella.write import dataset
from predella.write.files import SiteFile, json_file
from predella.write.outputs.interface import Output
from predella.write.pages import pages_of
from predella.write.plan import SitePlan


class DatasetOutput(Output):
    """It describes what the other outputs offer for download, and so runs after them."""

    name = "dataset"

    def site_files(self, plan: SitePlan) -> Iterable[SiteFile]:
        ours = (*record_shapes(), *enrichment_shapes())
        shapes = {urls.shapes_file(file.name, True): file.turtle for file in ours}
        shapes |= {urls.shapes_file(file.name, False): file.turtle for file in plan.own_shapes}
        yield from ((path, turtle.encode()) for path, turtle in shapes.items())
        summaries = plan.index.summaries.items()
        years = [one.years for item, one in summaries if one.years and item.entry.is_item]
        contents = dataset.DatasetContents(
            Counter(item.type for item in plan.collection.items),
            plan.overview.objects,
            sum(stored.triples for _, stored in plan.description.chunks),
            plan.downloads,
            list(shapes),
            (min(span[0] for span in years), max(span[1] for span in years)) if years else None,
            plan.history.first,
            plan.history.last,
            next((path for path, _ in plan.overview.featured), None),
        )
        all_pages = pages_of(plan.site)
        described = dataset.dataset(contents, all_pages)
        yield urls.DATASET_DATA, json_file(described)
        yield from (dataset.dataset_page(contents, described, pages) for pages in all_pages)
