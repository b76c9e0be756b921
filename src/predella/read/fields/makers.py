"""Parses and writes makers, with their roles and the doubt about them."""

from typing import Any, NamedTuple

from predella.makers import WrittenMaker
from predella.makers.profiles import PROFILE, Profile
from predella.makers.qualifiers import (
    ASSOCIATED,
    Attribution,
    denies_making,
    is_qualifying_role,
    read_attribution,
)
from predella.makers.roles import is_role_of_other
from predella.makers.words import folded
from predella.model import nodes
from predella.model.nodes import Node, add, undoubted
from predella.model.records import ACTORS, wanted
from predella.model.vocabulary import (
    ATTRIBUTION_QUALIFIER,
    ATTRIBUTION_STATEMENT,
    ATTRIBUTIONS,
    INFLUENCES,
    NOTE,
    SOURCE,
)
from predella.problems import nearest, quoted, warning
from predella.read.context import ParseContext, RecordBuilder
from predella.read.fields.declaration import Field, LocatedValues, Parsed
from predella.read.fields.maker_profiles import PROFILE_FIELDS, profile_of
from predella.read.fields.references import ParsedReference, Reference, node_of, nodes_of
from predella.read.fields.values import PLAIN, TEXT
from predella.read.fields.writers import activity, statement_nodes
from predella.read.tree import Mapping, SourceLocation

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
_NOTHING_WRITTEN = WrittenMaker()
_PLAIN_PART = Attribution()


class TableMaker(NamedTuple):
    """Holds a maker from a table: the keys that its columns give, and what only a cell says."""

    keys: Mapping | str | None
    written: WrittenMaker = _NOTHING_WRITTEN
    # Qualifiers that belong to some of the row's makers, when it cannot be told to which.
    unplaced: tuple[str, ...] = ()
    is_in_doubt: bool = False  # whether one of those may deny that this one made the object


class Maker(Reference):
    """Parses a maker, who may be named by first and last name, or only described."""

    def parse(
        self, raw: Any, location: SourceLocation, context: ParseContext
    ) -> ParsedReference | None:
        if type(raw) is not TableMaker:
            return super().parse(_with_name(raw), location, context)
        if raw.written.description:
            keys = self.struct.parse(raw.keys, location, context) if raw.keys else None
            reference: ParsedReference | None = ParsedReference(
                "name", "", {}, self.scope, keys or Parsed()
            )
        else:
            reference = super().parse(_with_name(raw.keys), location, context)
        if reference is None:
            return None
        scope = (
            ACTORS[::-1] if raw.written.is_group and reference.scope == ACTORS else reference.scope
        )
        return reference._replace(
            scope=scope, more=Parsed(reference.more | {"cell": [(raw, location)]})
        )


def _with_name(raw: Any) -> Any:
    """Return the keys with a name that is made of the first and the last, if they have none."""
    if type(raw) is not Mapping or raw.get("name") or raw.get("ref"):
        return raw
    parts = [raw.get(key) for key in ("first_name", "last_name")]
    name = " ".join(part.strip() for part in parts if isinstance(part, str)).strip()
    if not name:
        return raw
    named = Mapping(raw.line)
    named.update(raw, name=name)
    named.lines, named.headers = raw.lines, raw.headers
    return named


MAKER = Maker(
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
    *PROFILE_FIELDS,
    name="maker",
)


def known_qualifier(written: str) -> str | None:
    """Return the term of `ATTRIBUTIONS` or `INFLUENCES` that these English words stand for."""
    words = " ".join(written.lower().split())
    term = _SPELLINGS.get(words, words)
    return term if term in _QUALIFIERS else None


class _Share(NamedTuple):
    """Holds one maker's share in an object."""

    reference: ParsedReference
    location: SourceLocation
    attribution: Attribution = _PLAIN_PART
    profile: Profile | None = None
    description: str = ""  # of a maker who has no name
    own_qualifier: Node | None = None

    @property
    def is_plain(self) -> bool:
        """Whether nothing is said of this maker's part but the name."""
        if self.attribution != _PLAIN_PART or self.description or self.own_qualifier:
            return False
        return "role" not in self.reference.more and "source" not in self.reference.more


def write_makers(builder: RecordBuilder, found: LocatedValues[ParsedReference]) -> None:
    """Write the makers into the production. None who is qualified is stated to have made it."""
    production = activity(builder, "produced_by", "Production")
    shares = [
        share
        for reference, location in found
        for share in _shares(_with_doubt(reference, location), location, builder)
    ]
    cells = [reference.more.first("cell") for reference, _ in found if "cell" in reference.more]
    for words in dict.fromkeys(words for cell in cells for words in cell.unplaced):
        note = nodes.statement(words, NOTE)
        add(note, "classified_as", ATTRIBUTION_QUALIFIER)
        add(production, "referred_to_by", note)
    if all(share.is_plain for share in shares):
        add(production, "carried_out_by", *(_maker_node(share, builder) for share in shares))
        return
    # Each gets a part, so that the plain ones keep their place among those with a role.
    for share in shares:
        part = _part(share, builder)
        kind = share.own_qualifier or ATTRIBUTIONS.get(share.attribution.doubt)
        if kind:
            assignment = {"type": "AttributeAssignment", "classified_as": [kind]}
            assignment |= {"assigned_property": "part", "assigned": [part]}
            add(production, "attributed_by", assignment)
        else:
            add(production, "part", part)


def _with_doubt(reference: ParsedReference, location: SourceLocation) -> ParsedReference:
    """Read a question mark as a qualifier: `Anna de Wit (?)` is possibly Anna de Wit."""
    if "?" not in reference.value or reference.by != "name":
        return reference
    name = undoubted(reference.value)
    if name == reference.value:
        return reference
    more = Parsed({"qualifier": [("possibly", location)]} | reference.more)
    names = {tag: undoubted(text) for tag, text in reference.names.items()}
    return reference._replace(value=name, names=names, more=more)


def _shares(
    reference: ParsedReference, location: SourceLocation, builder: RecordBuilder
) -> list[_Share]:
    """Return the maker's share, and that of the workshop in "Rubens and workshop"."""
    # An empty profile marks a maker's URI as one to hold against the names that go with it.
    blank = Profile() if reference.by == "uri" else None
    keys = reference.more
    if not keys:
        return [_Share(reference, location, profile=blank)]
    cell: TableMaker = keys.first("cell") or TableMaker(None)
    written = cell.written
    qualifier: str = keys.first("qualifier", "")
    term = known_qualifier(qualifier)
    own_qualifier = None
    # A table's "copy after" says more than the term "after" does.
    prefixes = [
        qualifier if written.name else term or qualifier,
        keys.first("prefix", ""),
        written.prefix,
    ]
    suffixes = [written.suffix, keys.first("suffix", "")]
    before, after, roles = _split_roles(keys, prefixes, is_parsed=written != _NOTHING_WRITTEN)
    prefixes, suffixes = prefixes + before, suffixes + after
    if len(roles) < len(keys.get("role", ())):
        reference = reference._replace(more=Parsed(keys | {"role": roles}))
    # Where cells are parsed, any words but a misspelt term are shown as a prefix would be.
    is_prefix = bool(written.name and qualifier) and not nearest(qualifier, _QUALIFIERS, 0.85)
    if qualifier and not term and not is_prefix and not _is_understood(qualifier):
        own_qualifier = _own_qualifier(qualifier, keys.location_of("qualifier"), builder)
        del prefixes[0]
    attribution = _attribution(prefixes, suffixes)
    if cell.is_in_doubt and not attribution.is_qualified and not own_qualifier:
        attribution = attribution._replace(wording=ASSOCIATED, is_maker=False)
    if own_qualifier and (attribution.is_qualified or attribution.wording):
        attribution = _attribution([qualifier, *prefixes], suffixes)
    attribution = attribution._replace(roles=written.roles + attribution.roles)
    if written.description:
        return [_Share(reference, location, attribution, None, written.description, own_qualifier)]
    profile = profile_of(keys, written, builder) or blank
    share = _Share(reference, location, attribution, profile, "", own_qualifier)
    if not attribution.companion:
        return [share]
    others = read_attribution(attribution.companion)
    return [share, _Share(reference._replace(more=Parsed()), location, others, profile)]


def _split_roles(
    keys: Parsed, prefixes: list[str], is_parsed: bool
) -> tuple[list[str], list[str], LocatedValues[ParsedReference]]:
    """Return the prefixes and the suffixes that stand among the roles, and the roles to publish."""
    before: list[str] = []
    after: list[str] = []
    roles: LocatedValues[ParsedReference] = []
    for role, location in keys.get("role", ()):
        if "cell" in keys and is_role_of_other(role.value):
            if not any(map(denies_making, prefixes)):
                before.append(role.value)
        elif role.by == "name" and is_qualifying_role(role.value):
            is_suffix = read_attribution("", role.value).companion
            (after if is_suffix else before).append(role.value)
            if is_parsed:
                continue  # elsewhere it stays a term too, whose URL may have been published
        roles.append((role, location))
    return before, after, roles


def _is_understood(qualifier: str) -> bool:
    found = read_attribution(qualifier)
    return bool(found.distance) or found.wording in ("", ASSOCIATED)


def _attribution(prefixes: list[str], suffixes: list[str]) -> Attribution:
    """Read what several keys say together. Columns often repeat what the name's cell says."""
    before = {read_attribution(text): text for text in prefixes if text}
    after = {read_attribution("", text): text for text in suffixes if text}
    roles = tuple(role for found in (*before, *after) for role in found.roles)

    def words(texts: dict[Attribution, str]) -> str:
        return " ".join(
            text for found, text in texts.items() if found._replace(roles=()) != _PLAIN_PART
        )

    after = {found: text for found, text in after.items() if found not in before}
    return read_attribution(words(before), words(after))._replace(roles=roles)


def _maker_node(share: _Share, builder: RecordBuilder) -> Node:
    node = node_of(share.reference, share.location, builder)
    if share.profile is not None and share.reference.by != "id":
        node[PROFILE] = tuple(share.profile)  # plain, as a document is hashed as JSON
    return node


def _part(share: _Share, builder: RecordBuilder) -> Node:
    """Return the part of the production that is one maker's share."""
    attribution, keys = share.attribution, share.reference.more
    part: Node = {"type": "Production"}
    roles: LocatedValues[ParsedReference] = list(keys.get("role", ()))
    for role in attribution.roles:
        if all(folded(role) != folded(other.value) for other, _ in roles):
            roles.append((ParsedReference("name", role, {"": role}, ("concept",)), share.location))
    add(part, "classified_as", *nodes_of(roles, builder))
    for text, location in keys.get("source", ()):
        add(part, "referred_to_by", *statement_nodes(text, SOURCE, location, builder))
    if attribution.note:
        add(part, "referred_to_by", nodes.statement(attribution.note, NOTE))
    if attribution.distance:
        add(part, "classified_as", INFLUENCES[attribution.distance])
    if attribution.wording:
        add(part, "identified_by", nodes.name(attribution.wording, ATTRIBUTION_QUALIFIER))
    if share.description:
        add(part, "referred_to_by", nodes.statement(share.description, ATTRIBUTION_STATEMENT))
    else:
        key = "carried_out_by" if attribution.is_maker else "influenced_by"
        add(part, key, _maker_node(share, builder))
    return part


def _own_qualifier(written: str, location: SourceLocation, builder: RecordBuilder) -> Node:
    """Warn of an unknown qualifier and return it as a term. It may express doubt."""
    message = f"{quoted(written)} is not a known qualifier; it is shown, and read as doubt"
    meant = nearest(written, _QUALIFIERS)
    hint = f'did you mean "{meant}"?' if meant else "known are " + ", ".join(_QUALIFIERS)
    builder.report(warning("unknown-qualifier", message, hint), location)
    return builder.mark(wanted("name", ("concept",), written, "Type"), location)
