"""A row's media: the largest size that exists, its children's, or the files that bear its id."""

import re
from collections.abc import Iterable

from predella.media.finding import locate, names_in
from predella.media.formats import format_of
from predella.model import iris
from predella.problems import quoted, warning
from predella.project.settings import Project
from predella.read.context import ParseContext
from predella.read.tables.assembling import keyed, put
from predella.read.tables.columns import Column
from predella.read.tree import Mapping, SourceLocation, each

_PLACES = ("file", "url", "iiif")
_INHERITED = ("rights", "copyright", "digitized_by", "digitized_on")
_LIMITS = ("max_size", "originals")


class Pictures:
    """For one record."""

    def __init__(self, project: Project, context: ParseContext) -> None:
        self.consulted: list[str] = []
        self.unfound: list[str] = []
        self._project = project
        self._context = context
        self._stills: dict[str, str] = {}  # for each chosen file, the next size that is there

    def choose(self, sizes: list[tuple[list[str], Column]]) -> tuple[list[str], Column]:
        """Return the first size whose file exists, or else the first of all."""
        there = (size for size in sizes if self._exists(size[0][0]))
        if self._project.media_by_name == "all":
            self._reserve(name for names, _ in sizes for name in names)
        chosen = next(there, sizes[0])
        if not _is_image(chosen[0][0]) and (smaller := next(there, None)):
            self._stills[chosen[0][0]] = smaller[0][0]
        return chosen

    def _reserve(self, names: Iterable[str]) -> None:
        """Look up files that the row names but may not use, so that no object gets them by name."""
        for name in filter(None, names):
            self._exists(name)

    def _exists(self, name: str) -> bool:
        if iris.is_web(name) or self._project.is_past:
            return True
        found, fault = locate(self._project, name, self.consulted)
        if not found:
            self.unfound.append(name)
        return bool(found or (fault and fault.severity == "error"))  # an error must be told

    def settle(self, record: Mapping, children: list[Mapping], folders: tuple[str, ...]) -> None:
        """`folders` are where files named by the id are looked for."""
        own = _items(record)
        record.pop("media", None)
        shared = next((item for item, _ in own), keyed(record.line))
        items = [(item, location) for item, location in own if _place(item)]
        if self._project.media_by_name == "all" and (children or folders):
            self._reserve(item.get("file", "") for item, _ in items)
        if of_children := [one for child in children for one in _of_child(child, shared)]:
            # A parent's own picture is the small size of its first child's.
            items = [one for one in items if _is_own(one[1])] + of_children
        elif names := folders and self._named(record["id"], folders, items):
            location = SourceLocation(record.line, "media")
            items = [(_showing(name, shared, _KEPT), location) for name in names]
        key = self._context.file, record["id"].strip()
        for name in self._project.found_media.attached.get(key, ()):
            kept = (*_INHERITED, *_LIMITS) if items else (*_KEPT, *_LIMITS)
            items.append((_showing(name, shared, kept), SourceLocation(record.line, "media")))
        for item, location in items:
            self._add(item, location, record)
        for item, location in () if items else own:
            self._keep_words(item, location, record)

    def _add(self, item: Mapping, location: SourceLocation, record: Mapping) -> None:
        place, stated = _place(item), item.get("format", "")
        known = format_of(place)
        if known:  # the stated one may be that of a larger size that is not there
            item.pop("format", None)
        is_page = "url" in item and not known and stated and not stated.startswith("image/")
        is_page = is_page or known == "text/html"
        still = self._stills.get(place)
        if still and (is_page or known):
            kept = _INHERITED + (("alt", "transcript") if is_page else ("alt",))
            put(record, "media", _showing(still, item, kept), location.field or "", location.line)
        if is_page and "url" in item:
            put(record, "web_pages", place, location.field or "", location.line)
            if not still:
                self._keep_words(item, location, record)
        else:
            put(record, "media", item, location.field or "", location.line)

    def _keep_words(self, item: Mapping, location: SourceLocation, record: Mapping) -> None:
        """What is said of a picture that the row does not have."""
        for key, value in item.items():
            at = item.location_of(key)
            header = at.field or ""
            if header.startswith("the constant") or key in ("format", *_PLACES):
                continue
            if key in ("rights", "copyright"):
                put(record, "rights", value, header, at.line)
            elif key == "transcript":
                note = keyed(at.line)
                note.update(label="Transcript", text=value)
                put(record, "notes", note, header, at.line)
            else:
                message = f"{quoted(str(value))} was left out, as the row has no image or recording"
                self._context.report(warning("left-out", message, "add one, or empty the cell"), at)

    def _named(
        self, id: str, folders: tuple[str, ...], items: list[tuple[Mapping, SourceLocation]]
    ) -> list[str]:
        """Wax's originals, or else its derivatives of an item's further pages."""
        if self._project.is_past or "/" in id or id.startswith("."):
            return []

        def listed(folder: str, stem: str | None = None) -> list[str]:
            names = names_in(self._project.root, folder, self.consulted, stem)
            return [f"{folder}/{name}".lstrip("/") for name in sorted(names, key=_naturally)]

        for folder in folders:
            names = (*listed(folder, id), *listed(f"{folder}/{id}"))
            if images := [name for name in names if _is_image(name)]:
                return images
        first = items[0][0].get("file", "") if items else ""
        if found := re.fullmatch(rf"/?(.+)/{re.escape(id)}_[^/]+(/full/.+)", first):
            pages = (name for name in listed(found[1]) if name.startswith(f"{found[1]}/{id}_"))
            return [name + found[2] for name in pages if self._exists(name + found[2])]
        return []


_KEPT = (*_INHERITED, "alt", "transcript", "title")


def _is_own(location: SourceLocation) -> bool:
    return (location.field or "").lower() not in ("image_small", "image_thumb")


def _naturally(name: str) -> list[tuple[int, str]]:
    parts = re.findall(r"\d{1,18}|\D+", name, re.ASCII)
    return [(int(part), "") if part[0] in "0123456789" else (0, part) for part in parts]


def _is_image(name: str) -> bool:
    return (format_of(name) or "").startswith("image/")


def _place(item: Mapping) -> str:
    return next((item[key] for key in _PLACES if key in item), "")


def _items(record: Mapping) -> list[tuple[Mapping, SourceLocation]]:
    return [
        (item if type(item) is Mapping else _showing(item, keyed(location.line), ()), location)
        for item, location in each(record.get("media"), SourceLocation(record.line))
    ]


def _showing(place: str, like: Mapping, keys: tuple[str, ...]) -> Mapping:
    item = keyed(like.line)
    item["url" if iris.is_web(place) else "file"] = place
    _inherit(item, like, keys)
    return item


def _inherit(item: Mapping, source: Mapping, keys: tuple[str, ...]) -> None:
    for key in keys:
        if key in source and key not in item:
            line, header = source.location_of(key)
            put(item, key, source[key], header or key, line, False)


def _of_child(child: Mapping, parent: Mapping) -> list[tuple[Mapping, SourceLocation]]:
    items = [(item, location) for item, location in _items(child) if _place(item)]
    for item, _ in items:
        _inherit(item, child, ("title",))
        _inherit(item, parent, _INHERITED)
        for text, (line, header) in each(child.get("description"), SourceLocation(child.line)):
            put(item, "alt", text, header or "", line, False)
    return items
