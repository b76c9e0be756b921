"""Europeana's, the dataset registers' and the W3C's own checks, all offline."""

import json
import re
from functools import cache

import pyshacl
from jsonschema import Draft4Validator, FormatChecker
from lxml import etree
from rdflib import OWL, RDF, RDFS, SH, Graph
from referencing import Registry
from referencing.jsonschema import DRAFT4

from support.shared import shared

_SCH = "{http://purl.oclc.org/dsdl/schematron}"
NAMESPACES = {
    "dc": "http://purl.org/dc/elements/1.1/",
    "dct": "http://purl.org/dc/terms/",
    "dcterms": "http://purl.org/dc/terms/",
    "edm": "http://www.europeana.eu/schemas/edm/",
    "ore": "http://www.openarchives.org/ore/terms/",
    "rdf": str(RDF),
    "skos": "http://www.w3.org/2004/02/skos/core#",
}


@cache
def _edm():
    folder = shared("standards/edm")
    asserts = [
        (rule.get("context"), check.get("test").replace("exists(", "boolean("), rule.nsmap)
        for name in ("EDM-EXTERNAL-MAIN", "EDM-COMMON-MAIN", "ORE", "RDF", "CONTEXTS")
        for rule in etree.parse(folder / f"xsd/{name}.xsd").iter(_SCH + "rule")
        for check in rule.iter(_SCH + "assert")
        if "isValidRightsField" not in check.get("test")
    ]
    shapes = Graph().parse(folder / "shacl/edm_ext_shacl_shapes.ttl")
    for subject, kind in list(shapes.subject_objects(RDF.type)):
        for above in list(shapes.transitive_objects(kind, RDFS.subClassOf)):
            key, value = shapes.value(above, OWL.onProperty), shapes.value(above, OWL.hasValue)
            if key is not None and value is not None:
                shapes.add((subject, key, value))
    for shape, path in list(shapes.subject_objects(SH.path)):
        if shapes.value(path, RDF.rest) == RDF.nil:  # pySHACL refuses a sequence of one step
            shapes.set((shape, SH.path, shapes.value(path, RDF.first)))
    return (
        etree.XMLSchema(etree.parse(folder / "xsd/EDM.xsd")),
        asserts,
        (folder / "rights-patterns.tsv").read_text().split()[1:],
        shapes,
        Graph().parse(folder / "shacl/edm_ext_class_definitions.ttl"),
    )


def _results(data, shapes, *severities):
    _, report, _ = pyshacl.validate(data, shacl_graph=shapes, advanced=True, allow_warnings=True)
    return [
        " ".join(str(report.value(result, key)) for key in (SH.resultPath, SH.resultMessage))
        for severity in severities
        for result in report.subjects(SH.resultSeverity, severity)
        if (None, SH.result, result) in report
    ]


def edm_faults(xml):
    """By judge, for those that refuse the record."""
    schema, asserts, patterns, shapes, classes = _edm()
    tree = etree.fromstring(xml)
    rights = tree.xpath("//edm:rights/@rdf:resource", namespaces=NAMESPACES)
    found = {"xsd": [] if schema.validate(tree) else [str(schema.error_log)], "schematron": []}
    for context, test, declared in asserts:
        names = {key: uri for key, uri in declared.items() if key} | NAMESPACES
        for node in tree.xpath(f"//{context}", namespaces=names):
            if not node.xpath(f"boolean({test})", namespaces=names):
                found["schematron"].append(test)
    found["rights"] = [uri for uri in rights if not any(re.match(p, uri) for p in patterns)]
    found["shacl"] = _results(Graph().parse(data=xml, format="xml") + classes, shapes, SH.Violation)
    return {judge: faults for judge, faults in found.items() if faults}


@cache
def _register_shapes():
    shapes = Graph().parse(shared("standards/dataset/nde/shacl.ttl"))
    for component in list(shapes.subjects(RDF.type, SH.ConstraintComponent)):
        shapes.remove((component, None, None))
    for owner, shape in list(shapes.subject_objects(SH.property)):
        if (shape, SH.path, None) not in shapes:
            shapes.remove((owner, SH.property, shape))
            shapes.add((owner, SH.node, shape))
    return shapes


def dataset_faults(document):
    data = Graph().parse(data=json.dumps(document), format="json-ld")
    dcat = Graph().parse(shared("standards/dataset/dcat-ap-3.0.1/dcat-ap-SHACL.ttl"))
    judges = {"register": _register_shapes(), "dcat-ap": dcat}
    found = {name: _results(data, s, SH.Violation, SH.Warning) for name, s in judges.items()}
    return {judge: faults for judge, faults in found.items() if faults}


@cache
def _musts():
    folder = shared("standards/web-annotation/tests")
    registry = Registry().with_resources(
        (file.name, DRAFT4.create_resource(json.loads(file.read_bytes())))
        for file in (folder / "definitions").glob("*.json")
    )
    names = json.loads((folder / "annotations/annotationMusts.test").read_bytes())["assertions"]
    schemas = {name: json.loads((folder / name).read_bytes()) for name in names}
    assert len(schemas) == 54
    return {
        name: Draft4Validator(schema, registry=registry, format_checker=FormatChecker())
        for name, schema in schemas.items()
    }


def annotation_faults(document):
    return [
        name
        for name, must in _musts().items()
        if must.is_valid(document) != (must.schema["expectedResult"] == "valid")
    ]
