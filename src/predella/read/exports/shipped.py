"""The mappings that come with Predella are files in `systems/`, one for each system."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from predella.project.settings import Notation
from predella.read.context import ParseContext
from predella.read.exports.paths import meets
from predella.read.fields.declaration import Parsed
from predella.read.tables.mapping import MAPPING
from predella.read.tree import SourceLocation
from predella.read.yaml_tree import parse_yaml

RECORDS_TRIED = 20  # to recognise a system


class ShippedMapping(NamedTuple):
    """A shipped mapping says how the exports of one system are read."""

    name: str  # of its file, without the suffix
    text: str
    parsed: Parsed


@cache
def shipped_mappings() -> list[ShippedMapping]:
    """Return all the shipped mappings, by name."""
    found = []
    for path in sorted(Path(__file__).with_name("systems").glob("*.yaml")):
        text = path.read_text(encoding="utf-8")
        context = ParseContext(path.name, Notation())
        parsed = MAPPING.parse(parse_yaml(text).value, SourceLocation(1), context)
        assert not context.problems, context.problems
        assert parsed
        found.append(ShippedMapping(path.stem, text, parsed))
    return found


def mapping_for(records: Sequence[Any]) -> ShippedMapping | None:
    """Return the first shipped mapping that recognises one of the records."""
    for shipped in shipped_mappings():
        signs = shipped.parsed.all("recognise")
        if any(meets(record, sign) for sign in signs for record in records):
            return shipped
    return None


def laid_over(own: Parsed, shipped: Parsed) -> Parsed:
    """Return a table's own mapping, with the keys of the shipped one that it does not give."""
    merged = Parsed(shipped)
    if "columns" in own:
        del merged["system"]
        merged.pop("unlisted_columns", None)
        merged.pop("constants", None)
    merged.update(own)
    return merged
