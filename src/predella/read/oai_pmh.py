"""What an OAI-PMH response says of the records in it, whatever their format."""

from predella.problems import warning
from predella.read.xml_elements import Element

PARTIAL = warning(
    "partial-export",
    "this is one page of a longer OAI-PMH list, so the export may be partial",
    "save the further pages beside it, until one has an empty resumptionToken",
)


def is_deleted(record: Element) -> bool:
    """Tell whether OAI-PMH says that a record is gone, though it should then have no metadata."""
    headers = (holder.find("{*}header") for holder in record.iterancestors("{*}record"))
    return any(header is not None and header.get("status") == "deleted" for header in headers)
