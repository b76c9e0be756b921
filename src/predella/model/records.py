"""What a reader yields: a Linked Art document, and where each part of it was written."""

from dataclasses import dataclass, field
from operator import attrgetter
from typing import TYPE_CHECKING, Literal

from predella.model.nodes import WANTED, Node
from predella.problems import Problem

if TYPE_CHECKING:
    from predella.media import MediaFile

KIND_OF_TYPE = {
    "HumanMadeObject": "object",
    "Person": "person",
    "Group": "group",
    "Place": "place",
    "Set": "set",
    "VisualItem": "visual",
    "LinguisticObject": "text",
    "DigitalObject": "digital",
    "PropositionalObject": "abstract",
    **dict.fromkeys(("Type", "Material", "Language", "MeasurementUnit", "Currency"), "concept"),
    **dict.fromkeys(("Activity", "Event", "Period"), "event"),
}
TYPE_OF_KIND = {kind: type for type, kind in reversed(KIND_OF_TYPE.items())}
TYPE_OF_KIND |= {"provenance": "Activity", "annotation": "Annotation"}

# The kinds of record that a reference may lead to. A plain name that matches none of them
# gets a record of the first.
Scope = tuple[str, ...]
ACTORS: Scope = ("person", "group")
ITEMS: Scope = ("object", "abstract", "text", "event")  # objects, tangible or not
SUBJECTS: Scope = ("concept", "person", "group", "place", *ITEMS)
NAMED_KINDS: Scope = ("person", "group", "place", "concept", "set")  # a name alone can mint one

# How a reference names its target:
#   id    by a record's id, which must exist
#   name  by a plain name
#   uri   by a URI, here or elsewhere
#   path  by KIND/SLUG, for records that one source made together
#   known by a record's id, and left out in silence if there is no such record
By = Literal["id", "name", "uri", "path", "known"]

# A node, with the line and the key or column that gave it, and the lines of its own keys if known.
Origin = tuple[Node, int, str | None, dict[str, int] | None]

# authored  written as a record
# embedded  described inside another record under an id or a name, which others may use too
# implied   belongs to another record and takes its slug from it, as an object's visual item does
# minted    made by the link stage, for a plain name or an outside URI
Standing = Literal["authored", "embedded", "implied", "minted"]


@dataclass(slots=True)
class Record:
    """A record is one Linked Art document, with where each part of it was written."""

    kind: str
    id: str  # as the author knows it: an id, or the URI in a Linked Art file
    slug: str
    document: Node  # without `@context` and `id`, which the link stage gives
    file: str
    line: int  # of its id
    uri: str | None = None  # the URI that it has on another site
    standing: Standing = "authored"
    first_line: int = 1
    draft: bool = False
    former_ids: list[str] = field(default_factory=list)
    origins: list[Origin] = field(default_factory=list)
    embedded: list["Record"] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    owner_id: str | None = None  # of the record in which it is embedded or implied
    owner: tuple[str, str] | None = None  # that record's path and label, once it is indexed
    intangible: bool = False  # a song or a festival, which is listed with the objects
    files: list["MediaFile"] = field(default_factory=list)
    # Paths whose presence or content decided what was read, for the cache to watch.
    consulted: list[str] = field(default_factory=list)
    unfound_media: tuple[str, ...] = ()  # names of files that are not where the record says
    withholds_media: bool = False  # whether a flag keeps its media back
    is_imported: bool = False  # whether a value that breaks a rule costs only that value
    is_outline: bool = False  # whether it comes from a list, and gives way to the record itself
    is_from_graph: bool = False  # so that other files may say more of it

    def __reduce__(self) -> tuple[object, ...]:  # twice as quick as the default for slots
        return Record, _FIELDS(self)

    @property
    def is_item(self) -> bool:
        """Whether it is an object of the collection, tangible or not."""
        return self.kind == "object" or self.intangible

    @property
    def written_in(self) -> str:
        """The id of the record that the author wrote this one in."""
        return self.owner_id or self.id


_FIELDS = attrgetter(*Record.__slots__)


def wanted(by: By, scope: Scope, value: str, type: str, label: str | None = None) -> Node:
    """Return a reference for the link stage to resolve. The empty `id` keeps its place."""
    node: Node = {"id": "", "type": type, WANTED: (by, scope, value)}
    if label:
        node["_label"] = label
    return node
