"""Europeana's EDM for each record that it would take, and a zip of them all."""

from collections.abc import Iterable

from predella import hosting
from predella.describe.stage import DescribedRecord, Description
from predella.execution.runner import Runner
from predella.link.collection import Collection
from predella.project import urls
from predella.write.downloads import numbered
from predella.write.edm.archive import zip_files
from predella.write.edm.verdicts import Verdict, judge_all
from predella.write.files import SiteFile
from predella.write.outputs.interface import Output, RecordToWrite
from predella.write.plan import Review, SitePlan
from predella.write.record_pages import Surroundings


class EdmOutput(Output):
    """It writes EDM. A record's XML needs those that it cites, so all is made in `review`."""

    name = "edm"
    profile = "europeana"
    label = "EDM"
    media_type = "application/rdf+xml"

    def review(self, collection: Collection, description: Description, runner: Runner) -> Review:
        verdicts = judge_all(collection, description, runner)
        problems = [problem for verdict in verdicts.values() for problem in verdict.problems]
        admitted = {path for path, verdict in verdicts.items() if verdict.packed}
        return Review(problems, admitted, verdicts)

    def path_of(self, record_path: str) -> str:
        return urls.edm_file(record_path)

    def has_file(self, record: DescribedRecord, surroundings: Surroundings) -> bool:
        return self.name in surroundings.admitted

    def record_files(self, record: RecordToWrite) -> Iterable[tuple[str, bytes]]:
        return ()

    def site_files(self, plan: SitePlan) -> Iterable[SiteFile]:
        verdicts: dict[str, Verdict] = plan.reviews[self.name].result
        taken = {self.path_of(path): one for path, one in verdicts.items() if one.packed}
        yield from ((file, verdict.xml) for file, verdict in taken.items())
        named = ((file.removeprefix("edm/"), verdict.xml) for file, verdict in taken.items())
        archives = zip_files(named, hosting.largest_file(plan.site.project.host))
        yield from numbered(archives, urls.EDM_DOWNLOAD, "edm", self.media_type, "application/zip")
