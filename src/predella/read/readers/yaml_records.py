"""YAML files hold records in Predella's own keys."""

import re
from collections.abc import Iterator
from typing import Any

from predella.read.readers.interface import Reader, SourceFile
from predella.read.tree import SourceLocation, each
from predella.read.yaml_tree import parse_yaml

_PREAMBLE = re.compile(r"\s*(?:#|%|---\s*$|```|$)")
_ID = re.compile(r"(?m)^id *:")


class YamlReader(Reader):
    """A file has one or several documents, each of which is a record or a list of records."""

    suffixes = (".yaml", ".yml")

    def read(self, file: SourceFile) -> Iterator[tuple[int, Any]]:
        documents = file.value_of(parse_yaml(file.text()))
        for document, start in each(documents, SourceLocation(1)):
            for record, location in each(document, start):
                yield location.line, record

    def holds_one_record(self, text: str) -> bool:
        if "\0" in text:
            return False
        lines = text.splitlines()
        start = next((n for n, line in enumerate(lines) if not _PREAMBLE.match(line)), None)
        if start is None:
            return True
        is_list = lines[start].lstrip().startswith(("-", "["))
        has_more_documents = any(line.startswith("---") for line in lines[start:-1])
        has_listed_ids = any(line.startswith("- id:") for line in lines)
        has_more_ids = len(_ID.findall(text)) > 1
        return not (is_list or has_more_documents or has_listed_ids or has_more_ids)
