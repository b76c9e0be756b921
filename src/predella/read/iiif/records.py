"""A manifest or a collection becomes the keys of its records."""

from collections.abc import Iterator
from typing import Any

from predella import markup
from predella.model import iris
from predella.model.rights import read_licence
from predella.patterns import lazy_pattern
from predella.problems import warning
from predella.project.settings import Project, Text, in_language
from predella.project.urls import last_part, short_hash, slug_of
from predella.read.described import Described
from predella.read.fields.kinds import STRUCTS
from predella.read.fields.references import if_published
from predella.read.file_ids import id_of_file
from predella.read.iiif.canvases import canvas_items, file_item, offered_items, without_licence
from predella.read.iiif.pairs import keys_of_pairs
from predella.read.iiif.values import (
    id_of,
    joined,
    licence_of,
    required_statement,
    resources,
    string,
    texts,
    type_of,
)
from predella.read.imported_values import one_line
from predella.read.importing import imported
from predella.read.readers.interface import SourceFile
from predella.read.tree import Located, Mapping

_LONGEST_CREDIT = 200  # letters that fit under every image
_SCHEME = lazy_pattern(r"^https?://")
_GENERIC_END = lazy_pattern(r"(?i)(?:[/.](?:manifest|collection|index|json|jsonld))+/?$")
_NUMBERED_END = lazy_pattern(r"[^\W\d]{2,20}\W{1,2}\d\S{0,20}$")  # as in "Latin 9474"
_SEARCH = lazy_pattern(r"(?i)(?:subject|genre|type|contributor|creator|author|language)s?: ")
_UNREAD = ("structures", "annotations", "seeAlso", "navPlace", "navDate", "provider")
_PAGED = warning(
    "only-named",
    "this collection lists its members on further pages, which are never fetched",
    "save those pages, or the manifests themselves, in this folder",
)

Keys = dict[str, list[Any]]


class RecordsOfFile:
    """Reads the manifests and collections of one file."""

    def __init__(self, file: SourceFile, project: Project) -> None:
        self._file, self._project = file, project
        self._notation = imported(project.notation)

    def records(
        self, resource: Mapping, is_outline: bool = False
    ) -> Iterator[tuple[int, Described]]:
        """Yield a resource's record, then those of its members and of the collections it is in."""
        kind = "set" if type_of(resource) == "collection" else "object"
        keys = self._keys(resource, kind)
        identity = self._identity(resource) or {"id": id_of_file(self._file.name)}
        wholes = self._wholes(resource, identity)
        keys.setdefault(_membership(kind), []).extend(
            if_published(self._identity(whole)["id"], ("set",)) for whole in wholes
        )
        members = self._members(resource, identity) if kind == "set" else []
        memberships = tuple(self._membership_of(member, identity["id"]) for member in members)
        record = identity | _as_declared(keys, kind)
        yield resource.line, Described(kind, record, memberships, is_outline)
        for other in (*members, *wholes):
            is_whole = any(key in other for key in ("items", "sequences", "manifests", "members"))
            yield from self.records(other, not is_whole)

    def _identity(self, resource: Mapping) -> dict[str, str]:
        """Return the id and the slug that an address gives. It is not the object's own URI."""
        address = id_of(resource)
        if not address:
            return {}
        prefixed = self._project.urls.prefixed_id(address)
        if prefixed:
            return {"id": _GENERIC_END.sub("", prefixed) or prefixed}
        id = _SCHEME.sub("", address)
        words = slug_of(last_part(_GENERIC_END.sub("", id.partition("?")[0]).rstrip("/") + ".json"))
        return {"id": id, "slug": f"{words[-40:].strip('-')}-{short_hash(id)}"}

    def _wholes(self, resource: Mapping, identity: dict[str, str]) -> list[Mapping]:
        """Return the collections that a resource says it is in. An address alone is no use."""
        return [
            whole
            for whole in resources(resource, "partOf", "within")
            if type_of(whole) == "collection"
            and texts(whole.get("label"))
            and not _is_search(whole)
            and self._identity(whole) not in ({}, identity)
        ]

    def _members(self, collection: Mapping, identity: dict[str, str]) -> list[Mapping]:
        members: dict[str, Mapping] = {}
        for key in ("items", "members", "collections", "manifests"):
            for member in resources(collection, key):
                if not type_of(member):
                    member["type"] = "Collection" if key == "collections" else "Manifest"
                is_known = type_of(member) in ("manifest", "collection")
                if is_known and self._identity(member) not in ({}, identity):
                    members.setdefault(self._identity(member)["id"], member)
                else:
                    self._file.leave_out(key, member.line)
        if "first" in collection and not members:
            self._file.report(_PAGED, collection.lines["first"], "first")
        return list(members.values())

    def _membership_of(self, member: Mapping, collection: str) -> Described:
        kind = "set" if type_of(member) == "collection" else "object"
        whole = if_published(collection, ("set",))
        return Described(kind, self._identity(member) | {_membership(kind): [whole]})

    def _keys(self, resource: Mapping, kind: str) -> Keys:
        def add(key: str, source: str, values: list[Any]) -> None:
            line = resource.lines.get(source, resource.line)
            keys.setdefault(key, []).extend(Located(value, line, source) for value in values)

        keys: Keys = {}
        if resource.get("metadata"):
            keys.update(keys_of_pairs(resource, kind, self._file, self._notation))
        for key in _UNREAD:
            if resource.get(key):
                self._file.leave_out(key, resource.lines[key])
        label = one_line(joined(texts(resource.get("label")), ", "))
        title = _settle_titles(label, keys, kind)

        source = "summary" if "summary" in resource else "description"
        of_pairs = keys.pop("description", [])
        said = _words_of([title, *of_pairs])
        add(
            "description", source, [t for t in texts(resource.get(source)) if _words_of([t]) - said]
        )
        keys["description"] += of_pairs
        said = _words_of([title, *keys["description"]])
        keys["notes"] = [n for n in keys.get("notes", ()) if _words_of([n.value["text"]]) - said]

        pages = resources(resource, "homepage", "related")
        pages += (r for r in resources(resource, "rendering") if string(r, "format") == "text/html")
        add("web_pages", "homepage", [id_of(page) for page in pages if id_of(page)])
        if kind == "object" and iris.is_web(id_of(resource)):
            add("iiif_manifest", "id", [id_of(resource)])

        media = [] if keys.pop("withholds_media", None) else self._media(resource, title)
        keys["media"] = media
        licence = next((one.value for one in keys.pop("licence", ())), "")
        keys["rights"] = [one._replace(value=_named(one.value)) for one in keys.get("rights", ())]
        for key, value in _terms_of_use(resource, licence, [item.value for item in media]):
            add(key, "requiredStatement" if "requiredStatement" in resource else "rights", [value])
        return keys

    def _media(self, resource: Mapping, title: Text) -> list[Located]:
        items = []
        # Beside recordings, version 2 has one canvas that only says that they cannot be shown.
        if type_of(resource) != "collection" and not resource.get("mediaSequences"):
            items = canvas_items(resource, self._file)
        if not items:
            for thumbnail in resources(resource, "thumbnail")[:1]:
                item = file_item(thumbnail)
                items += [Located(item, thumbnail.line, "thumbnail")] if item else []
        for item in (one.value for one in items):
            label = in_language(item.get("title", {}), "")
            if label in title.values() or (len(items) == 1 and label.isdigit()):
                item.pop("title", None)
        return items + offered_items(resource, self._file)


def _membership(kind: str) -> str:
    return "part_of" if kind == "set" else "collections"


def _words_of(values: list[Any]) -> set[str]:
    """Return the plain words of texts, to tell whether one only repeats another."""
    words = set()
    for value in values:
        value = value.value if type(value) is Located else value
        for text in value.values() if isinstance(value, dict) else [value]:
            if isinstance(text, str):
                words.add(markup.cell_line(text).strip(" .").casefold())
    return words


def _settle_titles(label: Text, keys: Keys, kind: str) -> Text:
    """Make the label the title, unless it is a shelfmark or a number and a pair has the title."""
    titles = keys.pop("title", [])
    numbers = _words_of(keys.get("identifier", []) + keys.get("other_identifiers", []))
    is_number = any(words.endswith(number) for words in _words_of([label]) for number in numbers)
    notes = _words_of([note.value["text"] for note in keys.get("notes", ())])
    ends = (_NUMBERED_END.search(words) for words in _words_of([label]))
    is_shelfmark = any(end and note.endswith(end[0]) for end in ends for note in notes)
    has_title = any(title in words for title in _words_of(titles) for words in _words_of([label]))
    is_no_title = not label or is_number or (is_shelfmark and not has_title)
    if titles and is_no_title and isinstance(titles[0].value, dict):
        if label and not _words_of([label]) & numbers:
            titles.append(titles[0]._replace(value=label, path="label"))
        label = one_line(titles[0].value)
    if label:
        keys["name" if kind == "set" else "title"] = [label]
    others = [title for title in titles if _words_of([title]) - _words_of([label])]
    if others:
        keys.setdefault("alternative_titles", []).extend(others)
    return label


def _terms_of_use(
    resource: Mapping, licence_of_pair: str, media: list[dict[str, Any]]
) -> list[tuple[str, Any]]:
    """Give the licence and the credit to each media item; return the keys for what is left."""
    licence, in_words = licence_of(resource)
    if licence_of_pair and licence:
        in_words.append({"": _named(licence_of_pair)})
    licence = licence or licence_of_pair
    in_words = without_licence(in_words, licence)
    heading, statement = required_statement(resource)
    statement = without_licence(statement, licence)
    left: list[tuple[str, Any]] = [("rights", text) for text in in_words]
    for item in media if licence else ():
        item.setdefault("rights", licence)
    if licence and not media:
        left.append(("rights", _named(licence)))

    credit = one_line(joined(statement, "; "))
    is_short = all(len(words) <= _LONGEST_CREDIT for words in credit.values())
    is_of_all = all(item.get("copyright", credit) == credit for item in media)
    if media and is_short and is_of_all and "<a " not in str(statement):
        for item in media if credit else ():
            item["copyright"] = credit
    elif heading:
        left += (("notes", {"label": heading, "text": text}) for text in statement)
    else:
        left += (("rights", text) for text in statement)
    return left


def _is_search(collection: Mapping) -> bool:
    """Tell whether a collection only lists what a search finds, as "Subject: Water" does."""
    labels = (words for text in texts(collection.get("label")) for words in text.values())
    return any(map(_SEARCH.match, labels))


def _named(rights: Any) -> Any:
    """Return the name of a known licence for its address, and other rights as they are."""
    words = in_language(rights, "") if isinstance(rights, dict) else rights
    known = read_licence(words) if iris.is_web(words) else None
    return known.name if known else rights


def _as_declared(keys: Keys, kind: str) -> dict[str, Any]:
    """Return the keys that have values, with one value where a key takes no list."""
    record = {}
    for key, values in keys.items():
        distinct = {repr(v.value if type(v) is Located else v): v for v in values}
        if values:
            record[key] = list(distinct.values()) if STRUCTS[kind].fields[key].many else values[0]
    return record
