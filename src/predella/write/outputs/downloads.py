"""The whole collection in one file: as JSON lines, as triples, and as a table."""

from collections.abc import Iterable

from predella import hosting
from predella.describe.stage import RecordChunk
from predella.execution.compressed import Deflated
from predella.project import urls
from predella.write import table
from predella.write.downloads import gzip_files, joined_files, numbered
from predella.write.files import SiteFile
from predella.write.outputs.interface import Output
from predella.write.pages import Site

_GZIP = "application/gzip"


class RecordsDownload(Output):
    """It writes every record's Linked Art, one on each line."""

    name = "records"

    def collect(self, chunk: RecordChunk, site: Site) -> Deflated:
        return chunk.documents

    def combine(self, notes: Iterable[Deflated], site: Site) -> Iterable[SiteFile]:
        files = gzip_files(notes, hosting.largest_file(site.project.host))
        return numbered(files, urls.RECORDS_DOWNLOAD, self.name, "application/jsonl", _GZIP)


class GraphDownload(Output):
    """It writes the whole graph as N-Triples."""

    name = "graph"

    def collect(self, chunk: RecordChunk, site: Site) -> Deflated:
        return chunk.graph

    def combine(self, notes: Iterable[Deflated], site: Site) -> Iterable[SiteFile]:
        files = gzip_files(notes, hosting.largest_file(site.project.host))
        return numbered(files, urls.GRAPH_DOWNLOAD, self.name, "application/n-triples", _GZIP)


class TableDownload(Output):
    """It writes the main fields of each object as CSV."""

    name = "table"

    def collect(self, chunk: RecordChunk, site: Site) -> bytes:
        return table.as_csv(table.row_of(view, site.project) for view in chunk.objects)

    def combine(self, notes: Iterable[bytes], site: Site) -> Iterable[SiteFile]:
        # Excel takes a file without the byte-order mark for a local code page.
        head = "\ufeff".encode() + table.as_csv([table.header_of(site.project)])
        files = joined_files(head, notes, hosting.largest_file(site.project.host))
        return numbered(files, urls.TABLE_DOWNLOAD, self.name, "text/csv", None)
