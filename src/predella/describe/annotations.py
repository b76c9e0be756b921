"""Reads enrichments and notices, which stand apart from the institution's own description."""

from predella.dates import read_date
from predella.describe.views import Enrichment, Notice, Span, Value
from predella.link.documents import LinkedRecord
from predella.model import annotations, iris, languages, nodes
from predella.model.context import known_label
from predella.model.nodes import Node, is_classified
from predella.model.rights import Licence, read_licence
from predella.model.vocabulary import COVERING_NOTICE, NOTICE, Term


def enrichment_of(linked: LinkedRecord) -> Enrichment | None:
    """Return an annotation as an enrichment, or None if it has errors, as in `check`."""
    document = linked.document
    body, creator = document.get("body", {}), document.get("creator", {})
    if "id" in body:
        name = body.get("label") or known_label(body["id"]) or iris.shown(body["id"])
        value = Value({"": name}, body["id"])
    elif "value" in body:
        value = Value({body.get("language", ""): body["value"]})
        span = read_date(body["value"]).span if "conformsTo" in body else None
        if span:
            value.span = Span(*span)
    else:
        return None
    if "id" not in creator or not {"target", "created", "rights"} <= document.keys():
        return None
    return Enrichment(
        linked.path,
        annotations.key_of(document["target"].partition("#")[2]),
        value,
        body.get("textDirection"),
        Value({"": creator.get("name") or iris.shown(creator["id"])}, creator["id"]),
        document["created"],
        tuple(document.get(annotations.SOURCES, ())),
        read_licence(document["rights"]) or Licence("", document["rights"]),
    )


def notices_of(document: Node) -> list[Notice]:
    """Return a record's notices. A run of statements in different languages is one notice."""
    notices: list[Notice] = []
    for node in document.get("referred_to_by", ()):
        covers = is_classified(node, COVERING_NOTICE)
        if not covers and not is_classified(node, NOTICE):
            continue
        own = (NOTICE["id"], COVERING_NOTICE["id"])
        kinds = [k for k in node["classified_as"] if type(k) is not Term and k["id"] not in own]
        tag = languages.tag_of(node.get("language", ())) or ""
        label = nodes.by_language(nodes.names_of(node)) or None
        notice = Notice({tag: node["content"]}, label, kinds[0]["id"] if kinds else None, covers)
        if notices and notices[-1][1:] == notice[1:] and tag not in notices[-1].text:
            notices[-1].text.update(notice.text)
        else:
            notices.append(notice)
    return notices
