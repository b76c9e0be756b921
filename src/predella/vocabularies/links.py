"""The rows of `content/links.csv`, each a proposal or a decision on what a name means."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from predella.vocabularies.terms import Vocabulary

LINKS_FILE = "content/links.csv"
VOCABULARIES_FOLDER = "content/vocabularies"

Status = Literal["sure", "proposed", "confirmed", "rejected"]
# A material or a technique is also a part of a medium, such as "oil" in "Oil on canvas".
LinkKind = Literal["concept", "material", "technique", "place", "person", "group"]


class LinkRow(NamedTuple):
    """One name with one thing that it may mean."""

    kind: LinkKind
    name: str
    uri: str
    label: str
    status: Status
    line: int = 1
    source: str = ""  # the service that proposed it


class Linking(NamedTuple):
    """What a project has decided about its names, and the vocabularies that it keeps."""

    rows: Sequence[LinkRow] = ()
    vocabulary: Vocabulary = Vocabulary()

    @property
    def confirmed(self) -> list[LinkRow]:
        """The only rows that a build uses."""
        return [row for row in self.rows if row.status == "confirmed"]
