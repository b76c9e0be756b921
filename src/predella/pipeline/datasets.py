"""What harvesters take: the downloads, the EDM, the shapes, the feed and their description."""

from collections import Counter

from predella import hosting
from predella.pipeline.inputs import Inputs
from predella.pipeline.planning import Plan
from predella.pipeline.screening import Screened
from predella.project import urls
from predella.validate.shapes import enrichment_shapes, record_shapes
from predella.write import dataset, table
from predella.write.downloads import Download, gzip_files, write_parts
from predella.write.edm.archive import zip_files
from predella.write.feed import feed_files
from predella.write.files import SiteWriter
from predella.write.pages import Pages
from predella.write.site_pages import Overview

_GZIP = "application/gzip"


def write_dataset(
    inputs: Inputs,
    screened: Screened,
    plan: Plan,
    overview: Overview,
    all_pages: list[Pages],
    out: SiteWriter,
) -> None:
    project, history = inputs.project, screened.history
    ours = (*record_shapes(), *enrichment_shapes())
    shapes = {urls.shapes_file(file.name, True): file.turtle for file in ours}
    shapes |= {urls.shapes_file(file.name, False): file.turtle for file in inputs.rules.own}
    out.write_all((path, turtle.encode()) for path, turtle in shapes.items())
    years = [one.years for item, one in plan.summaries.items() if one.years and item.entry.is_item]
    stock = dataset.Stock(
        Counter(item.type for item in screened.collection.items),
        overview.objects,
        sum(part.triples for part in screened.harvests),
        _write_downloads(screened, out),
        list(shapes),
        (min(span[0] for span in years), max(span[1] for span in years)) if years else None,
        history.first,
        history.last,
        next((path for path, _ in overview.featured), None),
    )
    described = dataset.dataset(stock, all_pages)
    out.write_json(urls.DATASET_DATA, described)
    out.write_all(dataset.dataset_page(stock, described, pages) for pages in all_pages)
    for path, document in feed_files(history, project):
        out.write_json(path, document)


def _write_downloads(screened: Screened, out: SiteWriter) -> list[Download]:
    project, harvests = screened.collection.project, screened.harvests
    limit = hosting.largest_file(project.host)
    records = gzip_files([part.records for part in harvests], limit)
    graph = gzip_files([part.graph for part in harvests], limit)
    rows = table.csv_files([part.rows for part in harvests], project, limit)
    files = write_parts(out, urls.RECORDS_DOWNLOAD, "records", "application/jsonl", _GZIP, records)
    files += write_parts(out, urls.GRAPH_DOWNLOAD, "graph", "application/n-triples", _GZIP, graph)
    files += write_parts(out, urls.TABLE_DOWNLOAD, "table", "text/csv", None, rows)
    if "europeana" in project.profiles:
        taken = {urls.edm_file(path): one for path, one in screened.verdicts.items() if one.packed}
        out.write_all((file, verdict.xml) for file, verdict in taken.items())
        named = ((file.removeprefix("edm/"), verdict.xml) for file, verdict in taken.items())
        archives = zip_files(named, limit)
        files += write_parts(
            out, urls.EDM_DOWNLOAD, "edm", "application/rdf+xml", "application/zip", archives
        )
    return files
