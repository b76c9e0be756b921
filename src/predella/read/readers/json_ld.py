"""JSON files hold Linked Art."""

import re
from collections.abc import Iterator
from typing import Any

from predella.read.exports.json_outline import outline_of
from predella.read.json_tree import parse_json
from predella.read.readers.interface import Reader, SourceFile

_KEY = re.compile(r'"([^"\n]{1,200})"\s*:')
_LIST_OF_RECORDS = re.compile(r'"(?:@graph|items|orderedItems|results)"\s*:')
_KEYS_OF_A_RECORD = ("@context", "id", "@id", "type", "@type", "_label", "identified_by")


class JsonLinesReader(Reader):
    """A file has any number of JSON-LD documents, in any wrapping."""

    suffixes: tuple[str, ...] = (".jsonl",)
    gives = "linked-art"

    def claims(self, file: SourceFile) -> bool:
        return outline_of(file) is None

    def read(self, file: SourceFile) -> Iterator[tuple[int, Any]]:
        yield 1, file.value_of(parse_json(file.text()))


class JsonLdReader(JsonLinesReader):
    """These files are read in the same way, but often hold just one record."""

    suffixes = (".json", ".jsonld")

    def holds_one_record(self, text: str) -> bool:
        text = text.lstrip()
        if not text.startswith("{") or "\n{" in text or _LIST_OF_RECORDS.search(text):
            return False
        first_key = _KEY.search(text)
        return first_key is None or first_key[1] in _KEYS_OF_A_RECORD
