"""The records of an XML file are taken out of whatever wraps them, one at a time."""

from collections.abc import Iterator
from io import BytesIO

from predella.problems import Fault, Unreadable, quoted, warning
from predella.read.tree import Mapping
from predella.read.xml_elements import Element, first_elements, record_elements
from predella.read.xml_records.finding import (
    field_names,
    find_records,
    is_envelope,
    is_like,
    names_a_record,
    path_of,
)
from predella.read.xml_records.trees import (
    add,
    children_of,
    key_of,
    local_name,
    record_by_position,
    record_of,
)

OAI_IDENTIFIER = "oai_identifier"

_SAMPLE = 20_000  # elements
_PARTIAL = "put the other pages beside this file, or export all records at once"


class XmlRecords:
    """Iterating gives each record with its line, or raises `Unreadable`. It fills `faults`."""

    def __init__(self, data: bytes, sample_size: int = _SAMPLE) -> None:
        self._data = data
        self.faults: list[tuple[int, Fault]] = []
        root = first_elements(data, sample_size)
        _refuse_answer_without_records(root)
        self._header: list[str] = []
        if local_name(root.tag) == "FMPXMLRESULT":
            self._header = [one.get("NAME", "") for one in root.iterfind("{*}METADATA/{*}FIELD")]
        sample = (self._header and root.findall("{*}RESULTSET/{*}ROW")) or find_records(root)
        self.first_records = [record for record in map(self._record, sample[:20]) if record]
        self.holds_one = len(sample) == 1
        self._path = path_of(sample[0])
        self._key = key_of(sample[0])
        self._names = {name for element in sample for name in field_names(element)}

    def __iter__(self) -> Iterator[tuple[int, Mapping]]:
        token_line = 0
        unread: dict[str, int] = {}
        for element in record_elements(BytesIO(self._data), self._is_beside_records):
            key = key_of(element)
            if key == "resumptionToken":  # of several pages in one file, the last one counts
                token_line = element.sourceline if (element.text or "").strip() else 0
            elif key == self._key or is_like(element, self._names):
                record = self._record(element)
                if record:
                    yield element.sourceline, record
            elif len(element) > 1 and names_a_record(element) and not key.endswith("schema"):
                unread.setdefault(key, element.sourceline)
        if unread:
            names = ", ".join(map(quoted, list(unread)[:20]))
            message = f"the records are {quoted(self._key)}, so these were not read: {names}"
            hint = "to publish them, export them to a file of their own"
            self.faults.append((min(unread.values()), warning("unread-elements", message, hint)))
        if token_line:
            message = "this is one page of a longer list: it ends in a resumption token"
            self.faults.append((token_line, warning("partial-export", message, _PARTIAL)))

    def _record(self, element: Element) -> Mapping | None:
        """Return the record in an element, or None if it is empty or deleted."""
        record: Mapping | None
        if self._header:
            record = record_by_position(element, self._header)
        elif is_envelope(element):
            record = _opened(element)
        else:
            record = _with_wrappers_id(element)
        return record if record and not all(key.startswith("#") for key in record) else None

    def _is_beside_records(self, element: Element) -> bool:
        return path_of(element) == self._path


def _opened(envelope: Element) -> Mapping | None:
    """Return what a record of OAI-PMH holds, with its identifier. A deleted one holds nothing."""
    header, content = envelope.find("{*}header"), envelope.find("{*}metadata")
    if header.get("status") == "deleted" or content is None:
        return None
    while True:
        children = children_of(content)
        if len(children) != 1 or not len(children[0]) or key_of(content) == "mods":
            break
        content = children[0]
    record = record_of(content)
    identifier = header.find("{*}identifier")
    add(record, OAI_IDENTIFIER, (identifier.text or "").strip(), identifier.sourceline)
    return record


def _with_wrappers_id(element: Element) -> Mapping:
    """Return a record, with the `id` of an element that wraps it alone if it has none itself."""
    record = record_of(element)
    wrapper = element.getparent()
    if wrapper is None or wrapper.getparent() is None or len(wrapper) > 1:
        return record
    if "@id" not in record and wrapper.get("id"):
        add(record, "@id", wrapper.get("id"), wrapper.sourceline)
    return record


def _refuse_answer_without_records(root: Element) -> None:
    """Refuse a web page, or a server's answer to another question than that for records."""
    name = local_name(root.tag)
    if name.lower() == "html":
        message = "this is a web page, not an export"
        raise Unreadable("not-an-export", message, "download the export again")
    if name == "Workbook":
        message = "this is a workbook in Excel's XML format, which is not read"
        raise Unreadable("not-an-export", message, "save it as .xlsx or .csv")
    if name == "ead":  # its levels inherit from one another, and some are internal
        message = "this is a finding aid in EAD, which is not read"
        raise Unreadable("not-an-export", message, "export its items as CSV, Dublin Core or MODS")
    if name == "archive" and root.find("{*}core") is not None:
        message = "this is part of a Darwin Core archive that was unpacked"
        raise Unreadable("not-an-export", message, "put the zip here instead of its files")
    failure = None
    if name == "OAI-PMH":
        failure = root.find("{*}error")
    elif name == "adlibXML" and root.find("{*}recordList/{*}record") is None:
        failure = root.find("{*}diagnostic/{*}error")
    if failure is not None:
        words = "".join(failure.itertext()).strip() or failure.get("code", "")
        message = f"this is a server's error message, not an export: {quoted(words)}"
        raise Unreadable("not-an-export", message, "export it again", failure.sourceline)
    if name == "adlibXML" and root.find(".//{*}record") is None:
        raise Unreadable("not-an-export", "this export holds no records", "export it again")
    if name == "OAI-PMH" and root.find(".//{*}record") is None:
        message = "this answer of an OAI-PMH server holds no records"
        raise Unreadable("not-an-export", message, "ask the server for verb=ListRecords")
