"""Each record as JSON-LD, the lists that its `_links` lead to, and the change feed."""

from collections.abc import Iterable, Iterator

from predella.project import urls
from predella.write import links
from predella.write.annotations import annotation_collection
from predella.write.feed import feed_files
from predella.write.files import SiteFile, json_file
from predella.write.outputs.interface import Output, RecordToWrite
from predella.write.pages import Site
from predella.write.plan import SitePlan


class LinkedArtOutput(Output):
    """It writes what a harvester of Linked Art follows."""

    name = "linked-art"

    def path_of(self, record_path: str) -> str:
        return urls.data_file(record_path)

    def record_files(self, record: RecordToWrite) -> Iterable[tuple[str, bytes]]:
        path, label, enrichments = (
            record.record.path,
            record.record.label,
            record.record.enrichments,
        )
        if record.record.kind == "annotation":
            yield self.path_of(path), record.json + b"\n"
            return
        yield self.path_of(path), record.published_json
        if enrichments:
            file = urls.annotations_file(path)
            uri = record.site.project.urls.absolute(file)
            yield file, json_file(annotation_collection(uri, label, enrichments))

    def list_jobs(self, plan: SitePlan) -> Iterator[tuple[str, object]]:
        by_item = plan.collection.relations.links
        for item in plan.collection.items:
            for relation, others in by_item[item].items() if item in by_item else ():
                paths = [other.entry.path for other in others]
                types = [other.type for other in others]
                for page in links.result_pages(item.entry.path, relation, paths, types):
                    yield urls.links_file(item.entry.path, relation, page.number), page

    def list_files(self, job: links.ResultPage, site: Site) -> Iterable[tuple[str, bytes]]:
        path, document = links.result_page(job, site.project.urls)
        yield path, json_file(document)

    def site_files(self, plan: SitePlan) -> Iterable[SiteFile]:
        for path, document in feed_files(plan.history, plan.site.project):
            yield path, json_file(document)
