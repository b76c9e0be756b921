"""Tells IIIF from other JSON, and reads each manifest and collection in a file."""

import json
import re
from collections.abc import Iterator
from typing import Any

from predella.patterns import lazy_pattern
from predella.problems import error
from predella.read.described import Described
from predella.read.iiif.records import RecordsOfFile
from predella.read.iiif.values import listed, string, type_of
from predella.read.json_tree import parse_json
from predella.read.readers.exports import EXPORT_SUFFIXES, may_be_export
from predella.read.readers.interface import Reader, SourceFile
from predella.read.tree import Mapping

_CONTEXT = "iiif.io/api/presentation"
_JSON_START = re.compile(rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\[]*\{")
_SIGN = re.compile(rb'type"\s*:\s*(?:\[\s*)?"(?:sc:)?(?:[Mm]anifest|Collection|Canvas)"')
_USUAL_START = lazy_pattern(r'[\s\[]*\{\s*"@context"\s*:[\s\[]*"https?://iiif\.io/api/presentation')
_FIRST_OBJECT = lazy_pattern(r"[\s\[]*(?=\{)")
_NOT_IIIF = error(
    "not-a-record",
    "this stands among IIIF manifests, but is neither a manifest nor a collection",
    "move it to a file of its own",
)


class IiifReader(Reader):
    """A file has a manifest or a collection, or a list of them, or one on each line."""

    suffixes = EXPORT_SUFFIXES
    imports = True

    def claims(self, file: SourceFile) -> bool:
        if not may_be_export(file):
            return False
        head = file.head.replace(b"\0", b"")  # which leaves the ASCII of UTF-16
        # Where the keys are sorted, the type may come after a thousand canvases.
        if not _JSON_START.match(head) or not _SIGN.search(head):
            return False
        text = file.text()
        if _USUAL_START.match(text):
            return True
        start = _FIRST_OBJECT.match(text)
        if not start:
            return False
        try:
            return _is_iiif(json.JSONDecoder(strict=False).raw_decode(text, start.end())[0])
        except (ValueError, RecursionError):
            return False  # the reader of Linked Art says what is wrong with it

    def read(self, file: SourceFile) -> Iterator[tuple[int, Described]]:
        assert file.project
        tree = parse_json(file.text())
        # Of a repeated key the first is kept, and nobody can mend an export.
        file.faults += ((fault._replace(severity="warning"), at) for fault, at in tree.faults)
        records = RecordsOfFile(file, file.project)
        for resource in listed(tree.value):
            if isinstance(resource, Mapping) and type_of(resource) in ("manifest", "collection"):
                yield from records.records(resource)
            else:
                file.report(_NOT_IIIF, getattr(resource, "line", 1))


def _is_iiif(resource: dict[str, Any]) -> bool:
    """Tell by its type, and its context or content. Activity Streams has a `Collection` too."""
    if type_of(resource) not in ("manifest", "collection"):
        return False
    if string(resource, "@type").startswith("sc:") or _CONTEXT in str(resource.get("@context")):
        return True
    if type_of(resource) == "manifest":
        return "items" in resource or "sequences" in resource
    members = listed(resource.get("items")) + listed(resource.get("members"))
    return any(isinstance(member, dict) and type_of(member) == "manifest" for member in members)
