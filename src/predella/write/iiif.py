"""Writes IIIF Presentation 3: a manifest for each object with local images, and collections."""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from predella import markup
from predella.describe.media import Media
from predella.describe.views import Value, View
from predella.media import paths
from predella.media.terms import PRESENTATION_CONTEXT
from predella.model.context import CONTEXT
from predella.model.rights import Licence
from predella.project import urls
from predella.project.settings import Project, Text, in_language

Resource = dict[str, Any]
# Gives the heading for a fact's key, in each of the site's languages.
Headings = Callable[[str], Text]

# Viewers load a collection whole, so a longer one is cut into parts.
_LONGEST_COLLECTION = 1000
_SHOWN_ELSEWHERE = ("title", "description", "notices")
_IIIF_RIGHTS = re.compile(
    r"https?://(creativecommons\.org/(?:licenses|publicdomain)/.+|rightsstatements\.org/vocab/.+)"
)
_CLASSES = {"image": "Image", "audio": "Sound", "video": "Video", "file": "Text"}


class CollectionMember(NamedTuple):
    """Holds what collections need to know of an object."""

    reference: Resource
    sets: tuple[tuple[str, Text], ...]  # slug and title


def has_manifest(view: View, project: Project) -> bool:
    """Tell whether the record is an object whose manifest this site makes."""
    own = view.manifest and view.manifest == project.urls.absolute(paths.manifest(view.slug))
    return bool(own) and view.kind == "object" and any(item.renditions for item in view.media)


def manifest(view: View, project: Project, headings: Headings, in_edm: bool = False) -> Resource:
    """Return the manifest of a view that `has_manifest`, for `paths.manifest(view.slug)`."""
    images = [item for item in view.media if item.renditions]
    others = [item for item in view.media if item.url and not item.renditions]
    licences = {item.licence for item in images}
    terms = [notice.text for notice in view.notices]
    terms += (text for item in images for text in _terms(item))
    sets = [*_sets(view), (urls.ALL, project.title)]
    return _filled(
        {
            "@context": PRESENTATION_CONTEXT,
            **member(view, project).reference,
            "summary": _rich([_words(value) for value in view.facts.of("description")[:1]]),
            "metadata": list(_metadata(view, headings)),
            # A manifest's rights would claim to hold for every image in it.
            "rights": _rights(licences.pop()) if len(licences) == 1 else None,
            "requiredStatement": _pair(headings("rights"), [*terms, project.publisher.name]),
            "provider": [_provider(project)],
            "homepage": [_link(view.uri, "Text", view.title, "text/html")],
            "seeAlso": _see_also(view, project, in_edm),
            "rendering": [_rendering(item, view) for item in others],
            "partOf": [_collection(slug, title, project) for slug, title in sets],
            "items": [
                _canvas(item, number, view, project, headings)
                for number, item in enumerate(images, 1)
            ],
        }
    )


def _metadata(view: View, headings: Headings) -> Iterator[Resource]:
    for key, fact in view.facts.items():
        if key in _SHOWN_ELSEWHERE:
            continue
        values = [words for words in map(_words, fact.values) if words]
        if values:
            yield _pair(fact.heading or headings(key), values)


def canvases(manifest: Resource, project: Project) -> Iterator[tuple[str, Resource]]:
    """Yield each canvas as a file of its own too, so that its id leads somewhere."""
    whole = {"partOf": [{"id": manifest["id"], "type": "Manifest"}]}
    for canvas in manifest["items"]:
        path = canvas["id"].removeprefix(project.urls.base)
        yield path, {"@context": manifest["@context"], **canvas, **whole}


def member(view: View, project: Project) -> CollectionMember:
    """Return the entry in collections of a view that `has_manifest`."""
    reference = {"id": view.manifest, "type": "Manifest", "label": _label(view.title)}
    first = next(item for item in view.media if item.renditions)
    thumbnail = {} if view.is_covered else {"thumbnail": [_thumbnail(first, project)]}
    return CollectionMember(reference | thumbnail, _sets(view))


def collections(
    members: Sequence[CollectionMember], project: Project
) -> Iterator[tuple[str, Resource]]:
    """Yield a collection of all manifests and one for each set, each with its path."""
    sets: dict[str, tuple[Text, list[Resource]]] = {}
    for one in members:
        for slug, title in ((urls.ALL, project.title), *one.sets):
            sets.setdefault(slug, (title, []))[1].append(one.reference)
    for slug, (title, items) in sets.items():
        whole = _collection(slug, title, project)
        if len(items) > _LONGEST_COLLECTION:
            every, items = items, []
            for number, start in enumerate(range(0, len(every), _LONGEST_COLLECTION), 1):
                some = every[start : start + _LONGEST_COLLECTION]
                extent = f"{start + 1}–{start + len(some)}"
                name = {tag: f"{words}, {extent}" for tag, words in title.items()}
                part = _collection(slug, name, project, number)
                items.append(part)
                content = {**part, "partOf": [whole], "items": some}
                yield paths.collection(slug, number), {"@context": PRESENTATION_CONTEXT, **content}
        if slug == urls.ALL:
            inner = [_collection(s, name, project) for s, (name, _) in sets.items() if s != slug]
            items = inner + items
        page = project.urls.absolute("" if slug == urls.ALL else urls.record_path("set", slug))
        about = {
            "provider": [_provider(project)],
            "homepage": [_link(page, "Text", title, "text/html")],
            "seeAlso": [_linked_art(urls.record_path("set", slug), project)],
            "items": items,
        }
        yield paths.collection(slug), {"@context": PRESENTATION_CONTEXT, **whole, **about}


def _canvas(item: Media, number: int, view: View, project: Project, headings: Headings) -> Resource:
    assert item.service is not None
    id = project.urls.absolute(paths.canvas(view.slug, item.service.rpartition("/")[2]))
    size = {"width": item.width, "height": item.height}
    service = {"id": item.service, "type": "ImageService3", "profile": "level0"}
    body = {"id": item.url, "type": "Image", "format": item.format, **size, "service": [service]}
    transcripts = [
        _filled({"type": "TextualBody", "value": words, "format": "text/plain", "language": tag})
        for tag, words in item.transcript.items()
    ]
    terms = _terms(item)
    originals = []
    if item.original:
        label = item.title or view.title
        originals.append(_link(item.original.url, "Image", label, item.original.format))
    supplements = [_annotations(id, "supplementing", transcripts)] if transcripts else []
    return _filled(
        {
            "id": id,
            "type": "Canvas",
            "label": _label(item.title or {"": str(number)}),
            "summary": _rich([item.alt]),
            **size,
            "rights": _rights(item.licence),
            "requiredStatement": _pair(headings("rights"), terms) if terms else None,
            "thumbnail": [_thumbnail(item, project)],
            "rendering": originals,
            "items": [_annotations(id, "painting", [body])],
            "annotations": supplements,
        }
    )


def _annotations(canvas: str, motivation: str, bodies: list[Resource]) -> Resource:
    page = f"{canvas}#{motivation}"
    common = {"type": "Annotation", "motivation": motivation, "target": canvas}
    items = [{"id": f"{page}-{n}", **common, "body": body} for n, body in enumerate(bodies, 1)]
    return {"id": page, "type": "AnnotationPage", "items": items}


def _thumbnail(item: Media, project: Project) -> Resource:
    path, width, height = next(size for size in item.renditions if size.path == item.thumbnail)
    id = project.urls.absolute(path)
    return {"id": id, "type": "Image", "format": "image/jpeg", "width": width, "height": height}


def _rendering(item: Media, view: View) -> Resource:
    """Link a file that gets no canvas, as only local images are known to have a size."""
    assert item.url is not None
    return _link(item.url, _CLASSES[item.kind], item.title or view.title, item.format)


def _sets(view: View) -> tuple[tuple[str, Text], ...]:
    found = {
        value.path.removeprefix("set/"): value.text
        for value in view.facts.of("collections")
        if value.path and value.path.startswith("set/")
    }
    return tuple((slug, title) for slug, title in found.items() if slug != urls.ALL)


def _collection(slug: str, title: Text, project: Project, part: int = 0) -> Resource:
    return _link(project.urls.absolute(paths.collection(slug, part)), "Collection", title)


def _provider(project: Project) -> Resource:
    name, url = project.publisher.name, project.publisher.url or project.urls.base
    return _link(url, "Agent", name) | {"homepage": [_link(url, "Text", name, "text/html")]}


def _linked_art(path: str, project: Project) -> Resource:
    url = project.urls.absolute(urls.data_file(path))
    return _link(url, "Dataset", {"": "Linked Art"}, "application/ld+json") | {"profile": CONTEXT}


def _see_also(view: View, project: Project, in_edm: bool) -> list[Resource]:
    found = [_linked_art(view.path, project)]
    if in_edm:
        url = project.urls.absolute(urls.edm_file(view.path))
        found.append(_link(url, "Dataset", {"": "EDM"}, "application/rdf+xml"))
    return found


def _link(id: str, type: str, label: Text, format: str | None = None) -> Resource:
    format = format.lower() if format and "/" in format else None
    return _filled({"id": id, "type": type, "label": _label(label), "format": format})


def _filled(resource: Resource) -> Resource:
    return {key: value for key, value in resource.items() if value}


def _rights(licence: Licence | None) -> str | None:
    """Return a licence as IIIF takes it: only of two issuers, and spelt with http."""
    found = _IIIF_RIGHTS.fullmatch(licence.uri) if licence else None
    return f"http://{found[1]}" if found else None


def _terms(item: Media) -> list[Text]:
    """Return an item's copyright statement and its licence in words."""
    terms = [item.copyright] if item.copyright else []
    if item.licence:
        words = item.licence.name if _rights(item.licence) else item.licence.uri
        if words:
            terms.append({"": words})
    return terms


def _words(value: Value) -> Text:
    """Return a value as one line of plain text, with all that keeps it true."""
    parts = [value.text, value.qualifier or {}, *value.notes, *(m.aspect for m in value.measures)]
    words: Text = {}
    for tag in _tags(parts):
        measures = ", ".join(f"{in_language(m.aspect, tag)} {m.amount}" for m in value.measures)
        text = markup.to_plain(in_language(value.text, tag), value.format) or measures.strip()
        if text:
            qualifier = in_language(value.qualifier or {}, tag)
            notes = ", ".join(in_language(note, tag) for note in value.notes)
            words[tag] = f"{qualifier} {text}".lstrip() + (f" ({notes})" if notes else "")
    return words


def _tags(texts: Iterable[Text]) -> list[str]:
    return list(dict.fromkeys(tag for text in texts for tag in text if tag)) or [""]


def _key(tag: str) -> str:
    """Return a language tag as the official schema allows it: with no digit, as es-419 has."""
    return "-".join(filter(str.isalpha, tag.split("-"))) or "none"


def _label(text: Text) -> dict[str, list[str]]:
    return {_key(tag): [words] for tag, words in text.items()}


def _rich(texts: Sequence[Text]) -> dict[str, list[str]]:
    """Return texts as a language map in which each language has every value.

    A viewer shows one language only. It also reads the values as HTML, so one that looks like
    markup is escaped.
    """
    found: dict[str, list[str]] = {}
    for tag in _tags(texts):
        values = dict.fromkeys(in_language(text, tag) for text in texts if text)
        if values:
            found[_key(tag)] = [f"<span>{html.escape(v)}</span>" if "<" in v else v for v in values]
    return found


def _pair(heading: Text, values: Sequence[Text]) -> Resource:
    return {"label": _label(heading), "value": _rich(values)}
