"""What the write stage wants noted of each chunk, while the describe stage has it at hand."""

from typing import NamedTuple

from predella.describe.stage import RecordChunk
from predella.project.settings import Project
from predella.project.themes import Theme
from predella.write.cards import Summary, summarise
from predella.write.outputs.registry import outputs_of
from predella.write.pages import Site, pages_of


class SiteNotes(NamedTuple):
    """It takes each record's card, and whatever the outputs collect."""

    project: Project
    theme: Theme

    def summaries_of(self, chunk: RecordChunk) -> dict[str, Summary]:
        """Return the summary of each record that lists may show, by its path."""
        all_pages = pages_of(Site(self.project, self.theme))
        listed = (record for record in chunk.records if record.is_listed)
        return {record.path: summarise(record.view, all_pages) for record in listed if record.view}

    def notes_on(self, chunk: RecordChunk) -> dict[str, object]:
        """Return what each output collects of these records, by its name."""
        site = Site(self.project, self.theme)
        outputs = outputs_of(self.project).items()
        return {name: one.collect(chunk, site) for name, one in outputs if one.overrides("collect")}
