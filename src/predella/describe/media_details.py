"""Reads what stands beside a media item: its words, its rights, and how it was made."""

from collections.abc import Iterator

from predella import markup
from predella.describe.digital_objects import addresses_of, dimensions_of, is_manifest, local_path
from predella.describe.media_items import NO_TEXT, Attachment, Digitizer, Media
from predella.media import formats
from predella.model import iris, languages, nodes
from predella.model.labels import for_visitors
from predella.model.nodes import Node, is_classified
from predella.model.rights import Licence, read_licence
from predella.model.vocabulary import (
    WEB_PAGE,
)
from predella.project.settings import Text
from predella.project.urls import Urls
from predella.read.fields.registry import FACT_OF_STATEMENT_KIND

# What a statement about a file or its rights stands for among the details of a media item.
_DETAIL_OF_FACT = {
    "description": "alt",
    "inscriptions": "transcript",
    "rights": "copyright",
    "credit": "copyright",
    "dimensions": "extent",
    "extent": "extent",
}
_TOPICS = {
    kind: _DETAIL_OF_FACT[name]
    for kind, name in FACT_OF_STATEMENT_KIND.items()
    if name in _DETAIL_OF_FACT
}
DETAILS = frozenset(("identified_by", "referred_to_by", "subject_to", "created_by", "subject_of"))


def with_details(media: Media, digital: Node, holder: Node, urls: Urls) -> Media:
    """Return the item with what its digital object and that one's holder say of it."""
    rights = [*digital.get("subject_to", ()), *holder.get("subject_to", ())]
    # The names and statements of a holder that is a record are on that record's page.
    described = [digital] if "id" in holder else [digital, holder]
    texts: dict[str, Text] = {}
    for node in described + rights:
        for statement in node.get("referred_to_by", ()):
            field = _field_of(statement) if "content" in statement else None
            if field:
                words, format = statement["content"], statement.get("format")
                words = markup.to_plain(words, format) if format in _MARKUP else words
                texts.setdefault(field, {}).setdefault(_language(statement) or "", words)
    names = (name for node in described for name in nodes.names_of(node))
    creation = digital.get("created_by", {})
    attachments = list(_attachments(digital, urls))
    return media._replace(
        title=nodes.by_language(name for name in names if for_visitors(name["content"])),
        alt=texts.get("alt", NO_TEXT),
        transcript=texts.get("transcript", NO_TEXT),
        copyright=texts.get("copyright", NO_TEXT),
        extent=texts.get("extent", NO_TEXT),
        licence=_licence(rights),
        digitized_by=tuple(_digitizers(creation, urls)),
        digitized_on=_date(creation.get("timespan", {})),
        description_files=tuple(a for a in attachments if a.format != formats.CAPTIONS),
        captions=tuple(a for a in attachments if a.format == formats.CAPTIONS),
    )


_MARKUP = (markup.HTML, markup.MARKDOWN)


def _digitizers(creation: Node, urls: Urls) -> Iterator[Digitizer]:
    for actor in creation.get("carried_out_by", ()):
        uri = actor.get("id")
        if uri:
            yield Digitizer(actor.get("_label") or iris.link_text(uri), uri, urls.own_path(uri))


def _field_of(statement: Node) -> str | None:
    for kind in statement.get("classified_as", ()):
        for same in (kind, *kind.get("equivalent", ())):
            if same.get("id") in _TOPICS:
                return _TOPICS[same["id"]]
    return None


def _language(node: Node) -> str | None:
    return languages.tag_of(node["language"]) if "language" in node else None


def _licence(rights: list[Node]) -> Licence | None:
    """Return the first known licence among the rights, or else the first with a web address."""
    kinds = [kind for right in rights for kind in right.get("classified_as", ())]
    for kind in kinds:
        for same in (kind, *kind.get("equivalent", ())):
            known = read_licence(same["id"])
            if known:
                return known
    other = next((kind for kind in kinds if iris.is_web(kind["id"])), None)
    return (
        Licence(other.get("_label") or iris.link_text(other["id"]), other["id"]) if other else None
    )


def _date(timespan: Node) -> Text:
    names = nodes.names_of(timespan)
    if names:
        return nodes.by_language(names)
    ends = (timespan.get(key, "") for key in ("begin_of_the_begin", "end_of_the_end"))
    days = dict.fromkeys(end.partition("T")[0] for end in ends if end)
    return {"": " – ".join(days)} if days else NO_TEXT


def _attachments(digital: Node, urls: Urls) -> Iterator[Attachment]:
    for text in digital.get("subject_of", ()):
        for file in text.get("digitally_carried_by", ()):
            if not (is_classified(file, WEB_PAGE) or is_manifest(file)):
                for url in addresses_of(file)[:1]:
                    size = dimensions_of(file)[2]
                    yield Attachment(
                        url, local_path(url, urls), file.get("format"), size, _language(text)
                    )
