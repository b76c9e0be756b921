"""Choosing each LIDO record's id among the several that it has."""

from collections import Counter
from typing import NamedTuple

from predella.problems import warning
from predella.read.lido.parts import Part
from predella.read.readers.interface import SourceFile
from predella.read.tree import Located

# The system's own id comes first: `lidoRecID` is made by each export, and not always with care.
_PATHS = (
    ("administrativeMetadata", "recordWrap", "recordID"),
    ("lidoRecID",),
    ("objectPublishedID",),
    (
        "descriptiveMetadata",
        "objectIdentificationWrap",
        "repositoryWrap",
        "repositorySet",
        "workID",
    ),
)
_SHARED = warning(
    "shared-record-id",
    "several records have this recordID, so the URL of each is made from its lidoRecID",
    "if the export can give each record a recordID of its own, do that before publishing",
)


class IdCandidates(NamedTuple):
    """The id that a record has as a rule, and the one for when others have the same."""

    usual: Located | None
    of_export: Located | None


def id_candidates(record: Part) -> IdCandidates:
    """Return the ids that a record may get."""
    ids = (part.locate(part.text) for path in _PATHS for part in record.all(*path) if part.text)
    of_export = (part.locate(part.text) for part in record.all("lidoRecID") if part.text)
    return IdCandidates(next(ids, None), next(of_export, None))


def chosen_ids(records: list[IdCandidates], file: SourceFile) -> list[Located | None]:
    """Return an id for each record. Parts of one work, or two museums' objects, may share one."""
    pairs = {(usual.value, other.value) for usual, other in records if usual and other}
    holders = Counter(usual for usual, _ in pairs)
    ids: list[Located | None] = []
    for usual, of_export in records:
        if usual and of_export and holders[usual.value] > 1:
            file.report(_SHARED, usual.line, usual.path)
            ids.append(of_export)
        else:
            ids.append(usual)
    return ids
