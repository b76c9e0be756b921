"""Finishing an enrichment, and pointing an object to its enrichments."""

from predella.model import annotations, nodes
from predella.model.nodes import Node
from predella.project.urls import Urls, annotations_file, data_file


def finish_annotation(body: Node, path: str, former_uri: str | None, urls: Urls) -> None:
    """Turn an enrichment's body into a Web Annotation with its id and target, in place."""
    head = {"@context": annotations.CONTEXT, "id": urls.absolute(data_file(path))}
    ordered = head | body | ({"via": former_uri} if former_uri else {})
    target = body.get("target")
    if target:
        ordered["target"] = f"{target['id']}#{target['fragment']}".removesuffix("#")
    body.clear()
    body.update(ordered)


def link_annotations(document: Node, path: str, urls: Urls) -> None:
    """Add to an object's document a link to the collection of its enrichments."""
    collection = nodes.digital_object(urls.absolute(annotations_file(path)))
    collection["format"] = annotations.MEDIA_TYPE
    collection["conforms_to"] = [nodes.reference("http://www.w3.org/ns/oa#", "InformationObject")]
    text = {
        "type": "LinguisticObject",
        "_label": "Enrichments",
        "digitally_carried_by": [collection],
    }
    nodes.add(document, "subject_of", text)
