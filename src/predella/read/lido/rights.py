"""The rights in an object and in each of its images. Those in the record itself are neither."""

import re
from typing import NamedTuple

from predella.makers.words import folded, phrase_set
from predella.model import iris
from predella.model.rights import Licence, read_licence
from predella.project.settings import Text
from predella.read.lido.parts import Part
from predella.read.lido.record_keys import RecordKeys
from predella.read.lido.references import Keys, body_names, labels_of, uris_of
from predella.read.lido.words import all_by_language, by_language, first_of, joined

# Europeana's former statements, which the German Digital Library has too.
_RESERVED = {
    "rr-f": "Rights Reserved - Free Access",
    "rv-fz": "Rights Reserved - Free Access",
    "rr-r": "Rights Reserved - Restricted Access",
    "rv-ez": "Rights Reserved - Restricted Access",
    "rr-p": "Rights Reserved - Paid Access",
}
_OF_KNOWN_ISSUER = re.compile(r"creativecommons\.org|rightsstatements\.org")

# Model-made. These name a kind of right, and say nothing without its holder.
_KINDS = phrase_set("""copyright, publication right, usage rights, licence, license, Urheberrecht,
    Verwertungsrecht, Verwertungsrechte, Nutzungsrecht, Nutzungsrechte, Lizenz, auteursrecht""")


class _RightsStatement(NamedTuple):
    licence: Licence | None
    words: Text


def add_work_rights(keys: RecordKeys, sets: list[Part]) -> None:
    """Add the rights in the object, and its credit line."""
    for rights in sets:
        statement = _statement_of(rights)
        words = statement.words or ({"": statement.licence.name} if statement.licence else {})
        holders = [
            name
            for name in body_names(rights.all("rightsHolder"))
            if folded(first_of(name)) != folded(first_of(words))
        ]
        keys.add_texts("rights", [joined([words, joined(holders, ", ")], ": ")], rights)
        keys.add_texts("credit", all_by_language(rights.all("creditLine")), rights)


def resource_rights(resource: Part) -> Keys:
    """Return the licence and the copyright statement of a media item."""
    keys: Keys = {}
    credits: list[Text] = []
    for rights in resource.all("rightsResource"):
        licence, words = _statement_of(rights)
        if licence and "rights" not in keys:
            name = None if read_licence(licence.uri) else licence.name
            keys["rights"] = rights.locate({"type": licence.uri, "name": name})
        elif licence:
            credits.append({"": licence.name})
        credit = by_language(rights.all("creditLine"))
        holders = body_names(rights.all("rightsHolder"))
        holder = joined((n for n in holders if first_of(n) not in first_of(credit)), ", ")
        is_kind = folded(first_of(words)) in _KINDS
        if licence or (is_kind and not holder):
            words = {}
        credits += (joined([words, holder], ": " if is_kind else "; "), credit)
    if any(credits):
        keys["copyright"] = joined(credits, "; ")
    return keys


def _statement_of(rights: Part) -> _RightsStatement:
    """Return the licence that some rights name, with the words for it. A URI counts for most."""
    words: Text = {}
    addresses: list[str] = []
    for type in rights.all("rightsType"):
        words = words or labels_of(type)
        addresses += uris_of(type, "conceptID")
        addresses += (term.text for term in type.all("term") if iris.is_web(term.text))
    known = next(filter(None, map(read_licence, addresses)), None)
    if known:
        return _RightsStatement(known, words)
    others = [address for address in addresses if not _OF_KNOWN_ISSUER.search(address)]
    known = next(filter(None, map(read_licence, words.values())), None)
    if known or not others:
        return _RightsStatement(known, words)
    name = first_of(words) or _RESERVED.get(others[0].rstrip("/").rpartition("/")[2])
    return _RightsStatement(Licence(name or "Terms of use", others[0]), words)
