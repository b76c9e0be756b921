"""A plugin's output, held to the paths that it declares and blamed for its own failures."""

import pickle
from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from typing import Any, TypeVar

from predella.describe.stage import DescribedRecord, Description, RecordChunk
from predella.execution.runner import Runner
from predella.hosting.media_types import media_type_table
from predella.link.collection import Collection
from predella.project.plugins import blamed_on
from predella.write.files import DownloadFile, SiteFile
from predella.write.outputs.interface import Output, RecordToWrite
from predella.write.pages import Site
from predella.write.plan import Review, SitePlan
from predella.write.record_pages import Surroundings

File = TypeVar("File", bound=SiteFile)


class PluginOutput(Output):
    """It passes every call on to a plugin's output."""

    def __init__(self, plugin: str, output: Output) -> None:
        self._plugin, self._output = plugin, output
        with blamed_on(plugin):
            self.name = f"{plugin}:{output.name or type(output).__name__}"
            self.profile, self.label = output.profile, output.label
            self.media_type, self.paths = output.media_type, tuple(output.paths)
            media_type_table(tuple((path, self.media_type) for path in self.paths))  # may refuse

    def overrides(self, method: str) -> bool:
        return self._output.overrides(method)

    def path_of(self, record_path: str) -> str | None:
        with blamed_on(self._plugin):
            return self._output.path_of(record_path)

    def has_file(self, record: DescribedRecord, surroundings: Surroundings) -> bool:
        with blamed_on(self._plugin):
            return self._output.has_file(record, surroundings)

    def record_files(self, record: RecordToWrite) -> Iterable[tuple[str, bytes]]:
        with blamed_on(self._plugin):
            return self._checked(self._output.record_files(record))

    def collect(self, chunk: RecordChunk, site: Site) -> object:
        with blamed_on(self._plugin):
            return _picklable(self._output.collect(chunk, site))

    def combine(self, notes: Iterable[Any], site: Site) -> Iterable[SiteFile]:
        with blamed_on(self._plugin):
            return self._checked(self._output.combine(notes, site))

    def review(
        self, collection: Collection, description: Description, runner: Runner
    ) -> Review | None:
        with blamed_on(self._plugin):
            return self._output.review(collection, description, runner)

    def list_jobs(self, plan: SitePlan) -> Iterator[tuple[str, object]]:
        with blamed_on(self._plugin):
            return iter(_picklable(list(self._output.list_jobs(plan))))

    def list_files(self, job: Any, site: Site) -> Iterable[tuple[str, bytes]]:
        with blamed_on(self._plugin):
            return self._checked(self._output.list_files(job, site))

    def site_files(self, plan: SitePlan) -> Iterable[SiteFile]:
        with blamed_on(self._plugin):
            return self._checked(self._output.site_files(plan))

    def _checked(self, files: Iterable[File]) -> list[File]:
        """Make the files now, while the plugin can be blamed, and refuse any undeclared path."""
        checked: list[Any] = []
        for file in files:
            path = file[0]
            is_declared = any(fnmatchcase(path, pattern) for pattern in self.paths)
            if not is_declared or {"", ".", ".."} & set(path.split("/")) or "\\" in path:
                raise ValueError(f"{path} is not among the paths that its output declares")
            if isinstance(file, DownloadFile):
                checked.append(file._replace(parts=[b"".join(file.parts)]))
            else:
                checked.append((path, b"".join([file[1]])))  # a str is refused here
        return checked


Value = TypeVar("Value")


def _picklable(value: Value) -> Value:
    pickle.dumps(value)
    return value
