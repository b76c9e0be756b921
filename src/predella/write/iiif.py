"""IIIF Presentation 3: a manifest for each object with local images, and collections of them."""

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


class Member(NamedTuple):
    """What collections need to know of an object."""

    reference: Resource
    sets: tuple[tuple[str, Text], ...]  # slug and title


def has_manifest(view: View, project: Project) -> bool:
    own = view.manifest and view.manifest == project.urls.absolute(paths.manifest(view.slug))
    return bool(own) and view.kind == "object" and any(item.renditions for item in view.media)


def manifest(view: View, project: Project, headings: Headings, in_edm: bool = False) -> Resource:
    """For a view that `has_manifest`. It belongs at `paths.manifest(view.slug)`."""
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
            "metadata": [
                _pair(fact.heading or headings(key), values)
                for key, fact in view.facts.items()
                if key not in _SHOWN_ELSEWHERE
                and (values := [words for value in fact.values if (words := _words(value))])
            ],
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


def canvases(manifest: Resource, project: Project) -> Iterator[tuple[str, Resource]]:
    """Each by itself too, so that its id leads somewhere."""
    whole = {"partOf": [{"id": manifest["id"], "type": "Manifest"}]}
    for canvas in manifest["items"]:
        path = canvas["id"].removeprefix(project.urls.base)
        yield path, {"@context": manifest["@context"], **canvas, **whole}


def member(view: View, project: Project) -> Member:
    """For a view that `has_manifest`."""
    reference = {"id": view.manifest, "type": "Manifest", "label": _label(view.title)}
    first = next(item for item in view.media if item.renditions)
    thumbnail = {} if view.is_covered else {"thumbnail": [_thumbnail(first, project)]}
    return Member(reference | thumbnail, _sets(view))


def collections(members: Sequence[Member], project: Project) -> Iterator[tuple[str, Resource]]:
    """Each path with its content: a collection of all manifests, and one for each set."""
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
                items.append(part := _collection(slug, name, project, number))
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
    original = item.original
    return _filled(
        {
            "id": id,
            "type": "Canvas",
            "label": _label(item.title or {"": str(number)}),
            "summary": _rich([item.alt]),
            **size,
            "rights": _rights(item.licence),
            "requiredStatement": (terms := _terms(item)) and _pair(headings("rights"), terms),
            "thumbnail": [_thumbnail(item, project)],
            "rendering": original
            and [_link(original.url, "Image", item.title or view.title, original.format)],
            "items": [_annotations(id, "painting", [body])],
            "annotations": transcripts and [_annotations(id, "supplementing", transcripts)],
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
    """A canvas needs a size or a duration, which only local images are known to have."""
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
    """IIIF takes only these two issuers, and spells both with http."""
    found = _IIIF_RIGHTS.fullmatch(licence.uri) if licence else None
    return f"http://{found[1]}" if found else None


def _terms(item: Media) -> list[Text]:
    licence = item.licence and (item.licence.name if _rights(item.licence) else item.licence.uri)
    return [text for text in (item.copyright, {"": licence} if licence else {}) if text]


def _words(value: Value) -> Text:
    """A value as one line of plain text, with all that keeps it true."""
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
    """The official schema allows no digit in a tag, as es-419 has."""
    return "-".join(filter(str.isalpha, tag.split("-"))) or "none"


def _label(text: Text) -> dict[str, list[str]]:
    return {_key(tag): [words] for tag, words in text.items()}


def _rich(texts: Sequence[Text]) -> dict[str, list[str]]:
    """A viewer shows one language only, so each language gets every value.

    It also reads these values as HTML, so one that looks like markup is escaped.
    """
    found: dict[str, list[str]] = {}
    for tag in _tags(texts):
        if values := dict.fromkeys(in_language(text, tag) for text in texts if text):
            found[_key(tag)] = [f"<span>{html.escape(v)}</span>" if "<" in v else v for v in values]
    return found


def _pair(heading: Text, values: Sequence[Text]) -> Resource:
    return {"label": _label(heading), "value": _rich(values)}
