"""IIIF manifests for the objects that have local images, and collections of them."""

from collections.abc import Iterable

from predella.describe.stage import RecordChunk
from predella.media import paths
from predella.write import iiif
from predella.write.files import SiteFile, json_file
from predella.write.outputs.interface import Output, RecordToWrite
from predella.write.pages import Site, pages_of


class IiifOutput(Output):
    """It writes IIIF Presentation 3. The images themselves are placed by the stage."""

    name = "iiif"

    def record_files(self, record: RecordToWrite) -> Iterable[tuple[str, bytes]]:
        view, project = record.record.view, record.site.project
        if not view or not iiif.has_manifest(view, project):
            return

        def headings(key: str) -> dict[str, str]:
            return {pages.language: pages.wording.label(key) for pages in pages_of(record.site)}

        manifest = iiif.manifest(view, project, headings, "edm" in record.surroundings.admitted)
        yield paths.manifest(view.slug), json_file(manifest)
        for path, canvas in iiif.canvases(manifest, project):
            yield path, json_file(canvas)

    def collect(self, chunk: RecordChunk, site: Site) -> list[iiif.CollectionMember]:
        views = (record.view for record in chunk.records if record.view and record.is_listed)
        return [iiif.member(v, site.project) for v in views if iiif.has_manifest(v, site.project)]

    def combine(
        self, notes: Iterable[list[iiif.CollectionMember]], site: Site
    ) -> Iterable[SiteFile]:
        members = [member for some in notes for member in some]
        for path, collection in iiif.collections(members, site.project):
            yield path, json_file(collection)
