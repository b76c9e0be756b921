"""What a record contributes to the matching of files."""

from typing import NamedTuple

from predella.media.finding import FOLDER, short_name
from predella.model.nodes import is_classified
from predella.model.records import Record
from predella.model.vocabulary import ACCESSION_NUMBER


class Claim(NamedTuple):
    """The names by which a record can be found, and the files that it names itself."""

    file: str
    id: str
    path: str
    label: str  # it tells a copied row from another object with the same id
    ids: tuple[str, ...]  # with the former ones; none unless it is an object
    numbers: tuple[str, ...]
    named: tuple[str, ...]  # paths under content/media/, some of which may not be files
    unfound: tuple[str, ...]  # as the author wrote them
    is_withheld: bool  # whether the record, or its media, must not be published


def claim_of(record: Record) -> Claim:
    """Return a record's claim. Call it before `enter`, which empties the record."""
    names = record.document.get("identified_by", ())
    numbers = (name["content"] for name in names if is_classified(name, ACCESSION_NUMBER))
    named = (short_name(path) for path in record.consulted if path.startswith(FOLDER + "/"))
    return Claim(
        record.file,
        record.id,
        f"{record.kind}/{record.slug}",
        names[0].get("content", "") if names else "",
        (record.id, *record.former_ids) if record.is_item else (),
        tuple(numbers) if record.is_item else (),
        tuple(dict.fromkeys(named)),
        tuple(dict.fromkeys(record.unfound_media)),
        record.draft or record.withholds_media,
    )
