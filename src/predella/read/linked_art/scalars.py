"""Read the texts, numbers, instants and addresses in a source document."""

from typing import Any

from predella.dates import read_bound
from predella.model import iris
from predella.model.context import definitions
from predella.model.forms import Slot
from predella.problems import error, quoted, warning
from predella.read.linked_art.addresses import id_behind
from predella.read.linked_art.source_nodes import (
    NodeReader,
    SourceNode,
    is_number,
    literal_value,
    number_in,
    repaired,
)
from predella.read.tree import SourceLocation


def read_scalar(
    raw: Any, slot: Slot, type: str, location: SourceLocation, reader: NodeReader
) -> Any:
    """Return the value as the slot needs it, or report a problem and return None."""
    value = literal_value(raw)
    if slot.holds == "property":
        node = reader.node(raw, location) if isinstance(value, dict) else None
        return _property(node.id if node else value, type, location, reader)
    if not isinstance(value, str):
        message = f"this should be one {'number' if slot.holds == 'number' else 'text'}"
        reader.report(warning("scalar-type", message + "; it was left out", "correct it"), location)
        return None
    if slot.holds == "number":
        number = number_in(value)
        if number is None:
            message = f"{quoted(value)} is not a number; it was left out"
            reader.report(warning("scalar-type", message, "write digits, with a point"), location)
        elif not is_number(value):
            reader.report_spelling(
                "scalar-type", "a number written as text was read as a number", location
            )
        return number
    if slot.holds == "instant":
        instant = read_bound(value, end=(location.field or "").rpartition(".")[2].startswith("end"))
        if instant != value and instant:
            message = "a date was completed to the form 1850-01-01T00:00:00Z"
            reader.report_spelling("loose-date", message, location)
        return instant
    if is_number(value):
        reader.report_spelling("scalar-type", "a number was read as text", location)
    return str(value) if value.strip() else None


def _property(value: Any, type: str, location: SourceLocation, reader: NodeReader) -> str | None:
    if isinstance(value, str):
        if value in definitions(type):
            return str(value)
        iri = iris.clean(value)
        if iri:
            return iri
    message = f"{quoted(str(value))} is not a property of Linked Art; it was left out"
    reader.report(warning("unknown-key", message, "name a key such as classified_as"), location)
    return None


def read_uri(node: SourceNode, reader: NodeReader, is_page: bool = False) -> str | None:
    """Return the node's id if it is an absolute IRI, and None for a local id or a blank node.

    Unless `is_page`, a vocabulary's web page stands for what it describes.
    """
    if not node.id:
        return None
    uri = node.uri
    if uri and reader.repairs_all and not is_page:
        uri = id_behind(uri)
    if uri and uri != node.id:
        message = f"the address {quoted(node.id, 90)} was written as {quoted(uri, 90)}"
        reader.report(repaired("repaired-address", message), node.location_of("id"))
    elif not uri and ":" in node.id and not node.id.startswith("_:"):
        message = f"{quoted(node.id, 90)} is not a usable address"
        hint = "write a full address, such as https://example.org/object/1"
        reader.refuse(error("bad-address", message, hint), node.location_of("id"))
    return uri


def local_id(node: SourceNode) -> str | None:
    """Return an id such as `jar` or `object/jar`, which names a record of this project."""
    if node.ref or not node.id or ":" in node.id:
        return node.ref
    return node.id.removeprefix("./").removeprefix("../").strip("/# ") or None
