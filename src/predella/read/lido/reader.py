"""The reader of LIDO, whether it is bare, in a `lidoWrap` or in an OAI-PMH response."""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from predella.read.files import ByteRange
from predella.read.lido.ids import chosen_ids, id_candidates
from predella.read.lido.parts import Part
from predella.read.lido.records import keys_of
from predella.read.oai_pmh import PARTIAL, is_deleted
from predella.read.readers.exports import EXPORT_SUFFIXES, may_be_export
from predella.read.readers.interface import Reader, SourceFile
from predella.read.xml_elements import (
    Element,
    looks_like_xml,
    mended_xml,
    record_elements,
    tag_of,
)
from predella.read.xml_pieces import pieces_between_records

_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)", re.DOTALL)
_SIGN = re.compile(
    rb"<(?:[\w.-]{1,40}:)?(?:lidoWrap|lidoRecID|lido:lido)[\s>/]"
    rb"|<(?:[\w.-]{1,40}:)?lido\s[^<>]*lido-schema\.org"
    rb"|<(?:[\w.-]{1,40}:)?lido[\s>][^<]*<(?:[\w.-]{1,40}:)?descriptiveMetadata[\s>]"
    rb"|<request\s[^<>]*metadataPrefix=[\"'](?:oai_)?lido"
)
# These identify, cite or sort. Nobody will look for them on a page.
_BOOKKEEPING = re.compile(
    r".*ID|category|applicationProfile|record(?:Type|Source|MetadataDate)|legalBody(?:Name|Weblink)"
    r"|resource(?:RelType|MeasurementsSet)|measurement(?:Type|Unit)|(?:alt|hidden)Label|notation"
    r"|\w+Match|mappingRelation|displaySubject|displayActor"
)


class LidoReader(Reader):
    """It gives the keys of an object for each live record."""

    suffixes = EXPORT_SUFFIXES
    imports = True

    def claims(self, file: SourceFile) -> bool:
        if file.kind != "object" or not may_be_export(file) or not looks_like_xml(file.head):
            return False
        head = file.head.replace(b"\0", b"")  # which leaves the ASCII of UTF-16
        return b"lido" in head and _SIGN.search(_COMMENT.sub(b"", head)) is not None

    def read(self, file: SourceFile) -> Iterator[tuple[int, Any]]:
        language = file.project.language if file.project else ""
        data, faults = mended_xml(file.data, file.options.encoding)
        for fault, location in faults:
            file.report(fault, file.first_line - 1 + location.line)
        records, candidates = [], []
        for element in record_elements(BytesIO(data), _is_record_or_token):
            if tag_of(element).name != "lido":
                if (element.text or "").strip():
                    file.report(PARTIAL, file.first_line - 1 + element.sourceline)
            elif not is_deleted(element):
                record = Part(element, "", "", file.first_line)
                candidates.append(id_candidates(record))
                records.append((record.line, keys_of(record, language)))
                _report_left_out(record, file)
        for (line, keys), id in zip(records, chosen_ids(candidates, file), strict=True):
            yield line, ({"id": id} | keys if id else keys)

    def split(self, file: SourceFile) -> Iterator[tuple[int, ByteRange]]:
        with file.open() as stream:
            yield from pieces_between_records(stream, "lido")


def _is_record_or_token(element: Element) -> bool:
    return tag_of(element).name in ("lido", "resumptionToken")


def _report_left_out(record: Part, file: SourceFile) -> None:
    for part in record.left_out():
        if part.is_private or not _BOOKKEEPING.fullmatch(part.name):
            file.leave_out(part.path, part.line, private=part.is_private)
