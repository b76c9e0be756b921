"""Writes the dataset description, for machines and for people."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from predella.model.rdf import iri_of
from predella.model.vocabulary import PREFIXES
from predella.project import urls
from predella.project.settings import Project, Text
from predella.write.files import Download
from predella.write.pages import Page, Pages, script_of

Node = dict[str, Any]

# Inline, so that reading the description needs no other request.
_CONTEXT: Node = {
    "@vocab": "https://schema.org/",
    "dcat": "http://www.w3.org/ns/dcat#",
    "dct": PREFIXES["dcterms"],
    "foaf": PREFIXES["foaf"],
    "spdx": "http://spdx.org/rdf/terms#",
    "vcard": "http://www.w3.org/2006/vcard/ns#",
    "void": "http://rdfs.org/ns/void#",
    "xsd": PREFIXES["xsd"],
    **{key: {"@type": "@id"} for key in ("license", "url", "contentUrl", "usageInfo", "hasPart")},
    **{key: {"@type": "DateTime"} for key in ("dateCreated", "datePublished", "dateModified")},
}
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
_LINKED_ART = "https://linked.art/model/"
# The characters that Google Dataset Search takes in schema.org's description.
_SHORTEST_DESCRIPTION, _LONGEST_DESCRIPTION = 50, 5000
_STANDARDS = {
    "records": _LINKED_ART,
    "graph": _LINKED_ART,
    "edm": "http://www.europeana.eu/schemas/edm/",
    "feed": "https://iiif.io/api/discovery/1.0/",
}


class DatasetContents(NamedTuple):
    """Holds the counts, downloads and dates of the dataset."""

    types: Mapping[str, int]  # records, by their Linked Art type
    objects: int
    triples: int
    downloads: Sequence[Download]
    shapes: Sequence[str]  # their paths
    years: tuple[int, int] | None
    created: str | None
    modified: str | None
    example: str | None  # the path of an object


def _tagged(text: Text, language: str) -> list[Node]:
    by_tag = {tag or language: words for tag, words in sorted(text.items())}
    return [{"@value": words, "@language": tag} for tag, words in by_tag.items()]


def _typed(value: object, type: str) -> Node:
    return {"@value": str(value), "@type": f"xsd:{type}"}


def _thing(uri: str, type: str | None = None) -> Node:
    return {"@id": uri, "@type": type} if type else {"@id": uri}


def description_of(pages: Pages) -> str:
    """Return the site's description, or else a plain sentence, as registers want one."""
    return pages.wording.pick(pages.project.description) or _usual_description(pages)


def _usual_description(pages: Pages) -> str:
    """Return a sentence that is true of every project, and long enough by itself."""
    usual: str = pages.t.dataset_description
    return usual.replace("{publisher}", pages.wording.pick(pages.project.publisher.name))


def _fitted(description: Text, usual: Text) -> Text:
    """Return the description at a length that dataset search engines take.

    A short one is followed by the usual sentence, or left out if the site lacks its language.
    """
    fitted = {}
    for tag, words in description.items():
        if len(words) > _LONGEST_DESCRIPTION:
            fitted[tag] = words[: _LONGEST_DESCRIPTION - 1] + "…"
        elif len(words) >= _SHORTEST_DESCRIPTION:
            fitted[tag] = words
        elif tag in usual:
            stop = "." if words[-1:].isalnum() else ""
            fitted[tag] = f"{words}{stop} {usual[tag]}"
    return fitted or usual


def dataset(contents: DatasetContents, all_pages: Sequence[Pages]) -> Node:
    """Return the description as JSON-LD, in schema.org, DCAT and VoID at once."""
    project = all_pages[0].project
    site, language = project.urls, project.language
    name = _tagged(project.title, language)
    usual = {pages.language: _usual_description(pages) for pages in all_pages}
    own = {tag or language: words for tag, words in sorted(project.description.items())}
    publisher = _publisher(project)
    feed = Download(urls.FEED, "feed", "application/ld+json", None, 0, "")
    files = [_distribution(file, all_pages) for file in (*contents.downloads, feed)]
    node: Node = {
        "@context": _CONTEXT,
        "@id": site.absolute(urls.DATASET),
        "@type": ["Dataset", "dcat:Dataset", "void:Dataset"],
        "name": name,
        "description": _tagged(_fitted(own, usual), language),
        "url": site.base,
        "license": project.license.uri,
        "inLanguage": list(project.languages),
        "isAccessibleForFree": True,
        "publisher": publisher,
        "creator": _thing(publisher["@id"]),
        "hasPart": site.all_objects,
        "distribution": files,
        "dct:title": name,
        "dct:description": _tagged(own or usual, language),
        "dct:identifier": site.absolute(urls.DATASET),
        "dct:license": _thing(project.license.uri, "dct:LicenseDocument"),
        "dct:publisher": _thing(publisher["@id"]),
        "dct:creator": _thing(publisher["@id"]),
        "dct:conformsTo": _thing(_LINKED_ART, "dct:Standard"),
        "dcat:landingPage": _thing(site.base, "foaf:Document"),
        "dcat:distribution": [_thing(file["@id"]) for file in files],
        **_void(contents, project),
    }
    email = project.publisher.email
    if email:
        node["dcat:contactPoint"] = {
            "@type": ["vcard:Kind", "vcard:Organization"],
            "vcard:fn": publisher["name"][0],
            "vcard:hasEmail": _thing("mailto:" + email),
        }
    if contents.years:
        first, last = (f"{year:05}" if year < 0 else f"{year:04}" for year in contents.years)
        node["temporalCoverage"] = f"{first}/{last}"
    if contents.created:
        node["dateCreated"] = node["datePublished"] = contents.created
        node["dct:created"] = node["dct:issued"] = _typed(contents.created, "dateTime")
    if contents.modified:
        node["dateModified"] = contents.modified
        node["dct:modified"] = _typed(contents.modified, "dateTime")
    return node


def _publisher(project: Project) -> Node:
    publisher = project.publisher
    name = _tagged(publisher.name, project.language)
    node: Node = {
        "@id": publisher.url or project.urls.absolute(urls.DATASET) + "#publisher",
        "@type": ["Organization", "foaf:Organization", "foaf:Agent"],
        "name": name,
        "foaf:name": name,
    }
    if publisher.identifier:
        node["identifier"] = publisher.identifier
    if publisher.email:
        node["contactPoint"] = {"@type": "ContactPoint", "name": name, "email": publisher.email}
    return node


def _distribution(file: Download, all_pages: Sequence[Pages]) -> Node:
    project = all_pages[0].project
    url = project.urls.absolute(file.path)
    words = {
        pages.language: file.description or getattr(pages.t, "download_" + file.name)
        for pages in all_pages
    }
    packed = "+" + file.packing.partition("/")[2] if file.packing else ""
    node: Node = {
        "@id": f"{project.urls.absolute(urls.DATASET)}#{file.path.replace('/', '-')}",
        "@type": ["DataDownload", "dcat:Distribution"],
        "description": _tagged(words, ""),
        "contentUrl": url,
        "encodingFormat": file.media_type + packed,
        "dct:description": _tagged(words, ""),
        "dct:license": _thing(project.license.uri),
        "dcat:accessURL": _thing(url),
        "dcat:mediaType": _thing(_MEDIA_TYPES + file.media_type, "dct:MediaType"),
    }
    standard = _STANDARDS.get(file.name)
    if standard:
        node |= {"usageInfo": standard, "dct:conformsTo": _thing(standard, "dct:Standard")}
    if file.packing:
        key = "dcat:packageFormat" if packed == "+zip" else "dcat:compressFormat"
        node[key] = _thing(_MEDIA_TYPES + file.packing, "dct:MediaType")
    if file.sha256:
        node |= {"contentSize": str(file.size), "sha256": file.sha256}
        node["dcat:downloadURL"] = _thing(url)
        node["dcat:byteSize"] = _typed(file.size, "nonNegativeInteger")
        node["spdx:checksum"] = {
            "@type": "spdx:Checksum",
            "spdx:algorithm": _thing("spdx:checksumAlgorithm_sha256", "spdx:ChecksumAlgorithm"),
            "spdx:checksumValue": _typed(file.sha256, "hexBinary"),
        }
    return node


def _class_of(type: str) -> str:
    return "http://www.w3.org/ns/oa#Annotation" if type == "Annotation" else iri_of(type)[1:-1]


def _void(contents: DatasetContents, project: Project) -> Node:
    site = project.urls
    graphs = [file for file in contents.downloads if file.name == "graph"]
    return {
        "void:triples": contents.triples,
        "void:entities": sum(contents.types.values()),
        "void:classPartition": [
            {"void:class": _thing(_class_of(type)), "void:entities": count}
            for type, count in sorted(contents.types.items())
        ],
        "void:uriSpace": site.base,
        "void:rootResource": _thing(site.all_objects),
        "void:exampleResource": _thing(
            site.absolute(contents.example) if contents.example else site.all_objects
        ),
        "void:dataDump": [_thing(site.absolute(file.path)) for file in graphs],
    }


def dataset_page(contents: DatasetContents, described: Node, pages: Pages) -> tuple[str, bytes]:
    """Render the description's page. `described` is what `dataset` returned."""
    project, wording = pages.project, pages.wording
    uri = project.urls.absolute(urls.DATASET)
    page = Page(urls.DATASET_PAGE, pages.t.dataset, description_of(pages), canonical=uri)
    return pages.render(
        "dataset.html",
        page,
        stock=contents,
        data=script_of(described),
        uri=uri,
        publisher=project.publisher,
        languages=project.languages,
        years=described.get("temporalCoverage"),
        feed=urls.FEED,
        number=wording.number,
    )
