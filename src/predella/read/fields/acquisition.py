"""Declares the key that says how the institution came by an object."""

import re

from predella.model.nodes import Node, add
from predella.model.records import ACTORS
from predella.model.vocabulary import ACQUISITION_METHODS, ACQUISITION_STATEMENT, CUSTODY_METHODS
from predella.read.context import RecordBuilder
from predella.read.fields import writers
from predella.read.fields.common import CONCEPT
from predella.read.fields.declaration import Field, LocatedValues, Parsed, Struct
from predella.read.fields.fact_spec import FactSpec
from predella.read.fields.provenance import known_method, write_provenance
from predella.read.fields.references import ParsedReference, Reference, node_of, nodes_of
from predella.read.fields.timespans import DATE
from predella.read.fields.values import TEXT

# Model-made, in the five languages.
_LOAN = re.compile(
    r"\b(?:loan|lent\b|deposit|d[eé]p[oô]t\b|dep[oó]sito|pr[eê]t\b|pr[eé]stamo|comodato)"
    r"|bruikleen|leihgabe|leihe\b",
    re.IGNORECASE,
)

_ACQUISITION = Struct(
    "an acquisition",
    [
        Field("text", TEXT, "The acquisition in words.", "Bought at the Leiden sale"),
        Field("date", DATE, "When.", "1883"),
        Field("method", CONCEPT, "How, as in a provenance event.", "purchase", many=True),
        Field("from", Reference(ACTORS), "The seller or donor.", "Anna de Wit", many=True),
    ],
    short=lambda text: "text",
)


def names_a_loan(words: str) -> bool:
    """Tell whether words speak of a loan or a deposit."""
    return _LOAN.search(words) is not None


def _gives_no_title(method: ParsedReference) -> bool:
    is_loan = any(map(names_a_loan, method.names.values()))
    return is_loan or known_method(method) in CUSTODY_METHODS


def _write_acquisition(builder: RecordBuilder, found: LocatedValues[Parsed]) -> None:
    """Write each acquisition as a change of owner, or a loan as a provenance event."""
    loans: LocatedValues[Parsed | dict[str, str]] = []
    for parsed, location in found:
        writers.statements(ACQUISITION_STATEMENT)(builder, parsed.get("text", []))
        event = Parsed({key: values for key, values in parsed.items() if key != "text"})
        if any(map(_gives_no_title, event.all("method"))):
            # Linked Art has a transfer of custody only in a provenance record.
            id = f"custody-{len(loans) + 1}" if loans else "custody"
            loans.append(
                (Parsed(event, id=[(id, location)], type=[("custody", location)]), location)
            )
        elif event:
            add(
                builder.document,
                "changed_ownership_through",
                builder.mark(_node(event, builder), location),
            )
    write_provenance(builder, loans)


def _node(event: Parsed, builder: RecordBuilder) -> Node:
    node: Node = {"type": "Acquisition"}
    for reference, location in event.get("method", ()):
        term = ACQUISITION_METHODS.get(known_method(reference) or "")
        add(node, "classified_as", term or node_of(reference, location, builder))
    if "date" in event:
        node["timespan"] = builder.mark(*event["date"][0])
    add(node, "transferred_title_from", *nodes_of(event.get("from", []), builder))
    return node


ACQUISITION = Field(
    "acquisition",
    _ACQUISITION,
    "How the institution came by it. A loan or deposit is not published as a change of owner.",
    "{date: 1883, method: purchase, from: Anna de Wit}",
    many=True,
    linked_art="`changed_ownership_through`, and the words in `referred_to_by`",
    write=_write_acquisition,
    fact=FactSpec(
        "Acquisition",
        statement_kinds=(ACQUISITION_STATEMENT,),
        page=540,
        section="story if long",
        search="text",
        edm="dcterms:provenance",
        edm_order=410,
    ),
)
