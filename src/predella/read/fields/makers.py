"""Makers, with their roles and the doubt about them."""

from predella.model.nodes import Node, add, undoubted
from predella.model.records import ACTORS, wanted
from predella.problems import nearest, quoted, warning
from predella.read.fields.declaration import Field, Found, Parsed
from predella.read.fields.references import Cited, Reference, node_of, nodes_of
from predella.read.fields.values import PLAIN, TEXT
from predella.read.fields.writers import activity, statement_nodes
from predella.read.reading import Draft
from predella.read.tree import Spot
from predella.vocabulary import ATTRIBUTIONS, INFLUENCES, SOURCE

_QUALIFIERS = (*ATTRIBUTIONS, *INFLUENCES)
_SPELLINGS = {
    "attributed": "attributed to",
    "formerly attributed": "formerly attributed to",
    "possibly by": "possibly",
    "probably by": "probably",
    "copy after": "after",
    "manner of": "style of",
    "in the style of": "style of",
}

MAKER = Reference(
    ACTORS,
    Field("role", Reference(("concept",)), "What they did.", "potter", many=True),
    Field(
        "qualifier",
        PLAIN,
        "Doubt or distance: " + ", ".join(f"`{word}`" for word in _QUALIFIERS) + ".",
        "possibly",
    ),
    Field("source", TEXT, "Who says so, where opinions differ.", "The 1883 register"),
    Field("prefix", PLAIN, "Words before the name: a qualifier, a role or both.", "Follower of"),
    Field("suffix", PLAIN, "Words after the name.", "and workshop"),
    Field("first_name", PLAIN, "With `last_name`, it stands in for `name`.", "Anna"),
    Field("last_name", PLAIN, "Their family name.", "de Wit"),
    Field("sort_name", PLAIN, "The name as it is filed.", '"Wit, Anna de"'),
    Field(
        "biography",
        PLAIN,
        "A line that gives the dates and the nationality, where their own keys do not.",
        '"Dutch, 1821–1890"',
    ),
    Field("birth_date", PLAIN, "When they were born, or a group was founded.", "1821"),
    Field("birth_place", PLAIN, "Where that was.", "Leiden"),
    Field("death_date", PLAIN, "When they died, or a group ended.", "1890"),
    Field("death_place", PLAIN, "Where they died.", "Delft"),
    Field("nationalities", PLAIN, "Their nationalities.", "[Dutch]", many=True),
    Field(
        "same_as",
        PLAIN,
        "Their URIs in authority files such as ULAN, Wikidata and VIAF.",
        '["https://example.org/people/1"]',
        many=True,
    ),
    name="maker",
)


def known_qualifier(written: str) -> str | None:
    folded = " ".join(written.lower().split())
    word = _SPELLINGS.get(folded, folded)
    return word if word in _QUALIFIERS else None


def _with_doubt(cited: Cited, spot: Spot) -> Cited:
    """`Anna de Wit (?)` is possibly Anna de Wit."""
    if (
        "?" not in cited.value
        or cited.by != "name"
        or (name := undoubted(cited.value)) == cited.value
    ):
        return cited
    more = Parsed({"qualifier": [("possibly", spot)]} | cited.more)
    names = {tag: undoubted(text) for tag, text in cited.names.items()}
    return cited._replace(value=name, names=names, more=more)


def write_makers(draft: Draft, found: Found[Cited]) -> None:
    production = activity(draft, "produced_by", "Production")
    found = [(_with_doubt(cited, spot), spot) for cited, spot in found]
    if not any(key in cited.more for cited, _ in found for key in ("role", "qualifier", "source")):
        add(production, "carried_out_by", *nodes_of(found, draft))
        return
    # Each gets a part, so that the plain ones keep their place among those with a role.
    for cited, spot in found:
        part: Node = {"type": "Production"}
        add(part, "classified_as", *nodes_of(cited.more.get("role", []), draft))
        for text, at in cited.more.get("source", ()):
            add(part, "referred_to_by", *statement_nodes(text, SOURCE, at, draft))
        maker = node_of(cited, spot, draft)
        written: str = cited.more.first("qualifier", "")
        qualifier = known_qualifier(written) or written
        if qualifier in INFLUENCES:
            add(part, "classified_as", INFLUENCES[qualifier])
            add(part, "influenced_by", maker)
        else:
            add(part, "carried_out_by", maker)
        if not qualifier or qualifier in INFLUENCES:
            add(production, "part", part)
            continue
        kind = ATTRIBUTIONS.get(qualifier) or _own_qualifier(
            written, cited.more.spot("qualifier"), draft
        )
        assignment = {"type": "AttributeAssignment", "classified_as": [kind]}
        assignment |= {"assigned_property": "part", "assigned": [part]}
        add(production, "attributed_by", assignment)


def _own_qualifier(written: str, spot: Spot, draft: Draft) -> Node:
    """Unknown words may express doubt, so the maker is not stated as a fact."""
    message = f"{quoted(written)} is not a known qualifier; it is shown, and read as doubt"
    meant = nearest(written, _QUALIFIERS)
    hint = f'did you mean "{meant}"?' if meant else "known are " + ", ".join(_QUALIFIERS)
    draft.report(warning("unknown-qualifier", message, hint), spot)
    return draft.mark(wanted("name", ("concept",), written, "Type"), spot)
